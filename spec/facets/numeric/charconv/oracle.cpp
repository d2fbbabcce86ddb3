// Answers one request a line: OPERATION TYPE FORM PRECISION|TEXT. A float is passed as the bits of a double.
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <type_traits>
using namespace std;

const map<string, chars_format> formats = {{"general", chars_format::general},
                                           {"fixed", chars_format::fixed},
                                           {"scientific", chars_format::scientific},
                                           {"hex", chars_format::hex}};

template <class T>
string shown(T value) {
  if constexpr (is_integral_v<T>) return to_string(value);
  else return isnan(value) ? "nan" : to_string(bit_cast<uint64_t>(double(value)));
}

template <class T>
string to(const string& form, int precision, const string& bits) {
  char text[2000], *last = end(text);
  const T value = bit_cast<double>(stoull(bits));
  if (form == "none") return {text, to_chars(text, last, value).ptr};
  if (precision < 0) return {text, to_chars(text, last, value, formats.at(form)).ptr};
  return {text, to_chars(text, last, value, formats.at(form), precision).ptr};
}

template <class T>
string from(const string& form, const string& text) {
  T value;
  from_chars_result result;
  const char *first = text.data(), *last = first + text.size();
  if constexpr (is_integral_v<T>) result = from_chars(first, last, value, stoi(form));
  else result = from_chars(first, last, value, formats.at(form));
  const string error = result.ec == errc::invalid_argument ? "invalidArgument" : "resultOutOfRange";
  return (result.ec == errc() ? shown(value) : error) + ' ' + to_string(result.ptr - first);
}

string convert(const string& name, int base, const string& text) try {
  size_t end;
  const string value = name == "stoi"     ? shown(stoi(text, &end, base))
                       : name == "stoll"  ? shown(stoll(text, &end, base))
                       : name == "stoull" ? shown(stoull(text, &end, base))
                       : name == "stof"   ? shown(stof(text, &end))
                                          : shown(stod(text, &end));
  return value + ' ' + to_string(end);
} catch (const invalid_argument&) {
  return "invalid";
} catch (const out_of_range&) {
  return "range";
}

int main() {
  string operation, type, form, text;
  for (int precision; cin >> operation >> type >> form >> precision && getline(cin.ignore(), text);) {
    if (operation == "sto") cout << convert(type, stoi(form), text);
    else if (operation == "to") cout << (type == "float32" ? to<float> : to<double>)(form, precision, text);
    else if (type == "float32") cout << from<float>(form, text);
    else if (type == "float64") cout << from<double>(form, text);
    else if (type == "int8") cout << from<int8_t>(form, text);
    else if (type == "uint32") cout << from<uint32_t>(form, text);
    else if (type == "int64") cout << from<int64_t>(form, text);
    else cout << from<uint64_t>(form, text);
    cout << '\n';
  }
}
