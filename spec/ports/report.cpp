// A sales report in a house style: its own num_put, money_put and time_put, and a manipulator for the unit.
#include <ctime>
#include <iomanip>
#include <iostream>
#include <locale>
#include <sstream>
#include <string>
using namespace std;

const int UNIT = ios_base::xalloc();
const int PLACES = ios_base::xalloc();

ostream& kilos(ostream& out) {
  out.pword(UNIT) = const_cast<char*>(" kg");
  out.iword(PLACES) = 3;
  return out;
}

ostream& plain(ostream& out) {
  out.pword(UNIT) = nullptr;
  return out;
}

struct Swiss : numpunct<char> {
  char do_thousands_sep() const override { return '\''; }
  string do_grouping() const override { return "\3"; }
  string do_truename() const override { return "paid"; }
  string do_falsename() const override { return "open"; }
};

// A float is followed by the stream's unit, and a negative integer stands in parentheses.
struct HouseNumbers : num_put<char> {
  iter_type do_put(iter_type out, ios_base& ios, char fill, double value) const override {
    if (!ios.pword(UNIT)) return num_put::do_put(out, ios, fill, value);
    const string unit = static_cast<const char*>(ios.pword(UNIT));
    const auto flags = ios.setf(ios_base::fixed, ios_base::floatfield);
    const auto precision = ios.precision(ios.iword(PLACES));
    ios.width(ios.width() - unit.size());
    out = num_put::do_put(out, ios, fill, value);
    ios.flags(flags);
    ios.precision(precision);
    return copy(unit.begin(), unit.end(), out);
  }

  iter_type do_put(iter_type out, ios_base& ios, char fill, long value) const override {
    if (value >= 0) return num_put::do_put(out, ios, fill, value);
    ostringstream digits;
    digits.imbue(ios.getloc());
    digits << '(' << -value << ')';
    const string text = digits.str();
    for (auto width = ios.width(0); width > streamsize(text.size()); width--) *out++ = fill;
    return copy(text.begin(), text.end(), out);
  }
};

struct Francs : moneypunct<char> {
  char do_decimal_point() const override { return '.'; }
  char do_thousands_sep() const override { return '\''; }
  string do_grouping() const override { return "\3"; }
  string do_curr_symbol() const override { return "Fr."; }
  string do_negative_sign() const override { return "()"; }
  int do_frac_digits() const override { return 2; }
  pattern do_pos_format() const override { return {{sign, symbol, none, value}}; }
  pattern do_neg_format() const override { return {{sign, symbol, none, value}}; }
};

// Amounts are rounded to five cents, and always show their symbol.
struct HouseMoney : money_put<char> {
  iter_type do_put(iter_type out, bool intl, ios_base& ios, char fill, long double cents) const override {
    const auto flags = ios.flags(ios.flags() | ios_base::showbase);
    out = money_put::do_put(out, intl, ios, fill, (long(cents + (cents < 0 ? -2 : 2)) / 5) * 5.0L);
    ios.flags(flags);
    return out;
  }
};

// %q is the quarter, and %m is a Roman numeral.
struct HouseDates : time_put<char> {
  iter_type do_put(iter_type out, ios_base& ios, char fill, const tm* time, char format,
                   char modifier) const override {
    static const string months[] = {"I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"};
    if (format != 'q' && format != 'm') return time_put::do_put(out, ios, fill, time, format, modifier);
    const string text = format == 'q' ? "Q" + to_string(time->tm_mon / 3 + 1) : months[time->tm_mon];
    return copy(text.begin(), text.end(), out);
  }
};

struct Sale {
  time_t when;
  string item;
  int count;
  double weight;
  long cents;
  bool paid;
};

const Sale sales[] = {
    {1930000000, "Gruyere", 1200, 3456.7895, 8765432, true},
    {1941234567, "Tete de Moine", -3, -2.5, -10498, false},
    {1955555555, "\"Alp\" butter", 42, 10, 103, true},
};

int main() {
  locale house(locale::classic(), new Swiss);
  house = locale(locale(house, new HouseNumbers), new Francs);
  cout.imbue(locale(locale(house, new HouseMoney), new HouseDates));

  ios saved(nullptr);
  saved.copyfmt(cout);
  int row = 0;
  long total = 0;
  double weight = 0;
  for (const Sale& sale : sales) {
    cout << setfill('0') << setw(2) << ++row << setfill(' ') << ' ' << left << setw(18) << quoted(sale.item);
    cout << right << setw(7) << sale.count << kilos << setw(15) << sale.weight << ' ';
    cout << internal << setfill('.') << setw(16) << put_money(sale.cents) << ' ' << boolalpha << sale.paid;
    cout << ' ' << put_time(gmtime(&sale.when), "%a %e.%m.%Y %H:%M, %q") << '\n';
    total += sale.cents;
    weight += sale.weight;
  }
  cout.copyfmt(saved);
  cout << setfill('-') << setw(60) << "" << setfill(' ') << '\n';
  cout << row << " rows, " << weight << " in all, " << kilos << weight / row << " each\n";
  cout << plain << fixed << setprecision(1) << 100.0 << "% of " << row << " is " << put_money(total) << '\n';
  cout << scientific << uppercase << showpos << weight << ' ' << hex << showbase << total << endl;
}
