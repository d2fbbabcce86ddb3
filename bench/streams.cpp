// usage: streams insert|extract [MILLISECONDS] < one value a line
// Prints the results, or with a duration the nanoseconds that a value takes.
#include <chrono>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

struct German : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\3"; }
};

static const std::locale german(std::locale::classic(), new German);

static std::string insert(const std::vector<double>& values) {
  std::ostringstream out;
  out.imbue(german);
  out << std::fixed << std::setprecision(2);
  for (double value : values) out << value << '\n';
  return out.str();
}

template <class Use>
static void extract(const std::string& text, const std::locale& locale, Use use) {
  std::istringstream in(text);
  in.imbue(locale);
  for (double value; in >> value;) use(value);
}

template <class Pass>
static double nanosecondsPerPass(double milliseconds, Pass pass) {
  using Clock = std::chrono::steady_clock;
  volatile double checksum = pass();
  const auto start = Clock::now();
  std::chrono::duration<double, std::nano> elapsed;
  int passes = 0;
  do {
    checksum = checksum + pass();
    passes++;
    elapsed = Clock::now() - start;
  } while (elapsed.count() < milliseconds * 1e6);
  return elapsed.count() / passes;
}

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  const bool inserts = std::string(argv[1]) == "insert";
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  std::vector<double> values;
  extract(text, inserts ? std::locale::classic() : german, [&](double value) { values.push_back(value); });

  if (argc > 2) {
    const auto pass = [&] {
      double sum = 0;
      if (inserts) sum = insert(values).size();
      else extract(text, german, [&](double value) { sum += value; });
      return sum;
    };
    std::cout << nanosecondsPerPass(std::stod(argv[2]), pass) / values.size() << '\n';
  } else if (inserts) {
    std::cout << insert(values);
  } else {
    for (double value : values) std::cout << std::setprecision(17) << value << '\n';
  }
}
