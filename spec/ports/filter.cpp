// Two filtering buffers: one drops comments from its input, and one numbers the lines of its output.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <locale>
#include <sstream>
#include <string>
using namespace std;

class Uncomment : public streambuf {
  streambuf* source;
  char current;

  int_type underflow() override {
    int_type c = source->sbumpc();
    if (c == '#')
      while (c != '\n' && c != EOF) c = source->sbumpc();
    if (c == EOF) return EOF;
    current = c;
    setg(&current, &current, &current + 1);
    return c;
  }

 public:
  explicit Uncomment(streambuf* source) : source(source) {}
};

// It refuses text once its lines are used up.
class Numbered : public streambuf {
  ostream target;
  int line = 0, lines;
  bool atStart = true;

  int_type overflow(int_type c) override {
    if (atStart && line == lines) return EOF;
    if (atStart) target << setw(3) << ++line << "| ";
    atStart = c == '\n';
    return target.put(c) ? c : EOF;
  }

  int sync() override {
    syncs++;
    return target.flush() ? 0 : -1;
  }

 public:
  int syncs = 0;
  Numbered(streambuf* target, int lines) : target(target), lines(lines) {}
};

const string SETTINGS = "# sizes\n1 2.5 # in metres\n-3e2\n0.125#last\nname = de\\#mo # quoted?\nmode = fast";

int main() {
  streambuf* const console = cout.rdbuf();
  Numbered numbered(console, 8);
  cout.rdbuf(&numbered);

  istringstream text(SETTINGS);
  Uncomment uncomment(text.rdbuf());
  istream in(&uncomment);
  cout << showpoint << setprecision(3);
  copy(istream_iterator<double>(in), istream_iterator<double>(), ostream_iterator<double>(cout, "; "));
  cout << in.fail() << in.eof() << endl;

  in.clear();
  const locale classic = locale::classic();
  istreambuf_iterator<char> next(in), end;
  ostreambuf_iterator<char> sink(cout);
  for (; next != end && isalpha(*next, classic); ++next) sink = toupper(*next, classic);
  cout << '[' << char(in.get()) << ']' << in.rdbuf() << '\n' << flush;

  cout << unitbuf << numbered.syncs << " syncs, then " << numbered.syncs << nounitbuf << '\n';
  const string verse = "one\ntwo\nthree\n";
  sink = copy(verse.begin(), verse.end(), sink);
  cout << "four" << '\n' << "five" << '\n';
  const bool wasBad = cout.bad();
  cout.clear();
  sink = 'x';

  bool threw = false;
  cout.exceptions(ios::badbit);
  try {
    cout << 6;
  } catch (const ios::failure&) {
    threw = true;
  }
  cout.rdbuf(console);
  cout << boolalpha << wasBad << ' ' << sink.failed() << ' ' << threw << ' ' << cout.good() << '\n';
}
