// Writes a file of a signature, a text header and binary records, patches its count, and reads it back.
#include <charconv>
#include <cstdint>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>
#include <vector>
using namespace std;

// It starts as a UTF-16 byte-order mark does.
const string SIGNATURE = "\xff\xfe\x89WAV";

void writeChannel(ostream& out, const string& name, const vector<float>& samples) {
  out << name << ' ' << samples.size() << '\n';
  out.write(reinterpret_cast<const char*>(samples.data()), samples.size() * sizeof(float));
}

void dump(istream& in) {
  unsigned char row[16];
  for (int offset = 0; in.read(reinterpret_cast<char*>(row), sizeof row) || in.gcount(); offset += 16) {
    cout << hex << setfill('0') << setw(4) << offset << ':';
    for (int i = 0; i < in.gcount(); i++) cout << ' ' << setw(2) << int(row[i]);
    cout << dec << '\n';
  }
}

int main(int, char** argv) {
  {
    ofstream out(argv[1], ios::binary);
    out.write(SIGNATURE.data(), SIGNATURE.size());
    out << "\nplace=Z\u00fcrich\nrate=" << 44.1 << "\n\n";
    const auto countAt = out.tellp();
    uint16_t count = 0;
    out.write(reinterpret_cast<const char*>(&count), sizeof count);
    writeChannel(out, "left", {0.1f, -1.5f, 1e10f});
    writeChannel(out, "r\u00e9serve", {});
    writeChannel(out, "right", {3.4e38f, -0.0f});
    count = 3;
    out.seekp(countAt).write(reinterpret_cast<const char*>(&count), sizeof count);
  }

  ifstream in(argv[1], ios::binary);
  string signature(SIGNATURE.size(), '\0');
  in.read(signature.data(), signature.size()).ignore();
  cout << boolalpha << (signature == SIGNATURE) << '\n';
  for (string line; getline(in, line) && !line.empty();) {
    const string value = line.substr(line.find('=') + 1);
    double number;
    if (from_chars(value.data(), value.data() + value.size(), number).ec == errc()) cout << number * 1000 << '\n';
    else cout << quoted(value) << '\n';
  }

  uint16_t count;
  in.read(reinterpret_cast<char*>(&count), sizeof count);
  while (count--) {
    string name;
    unsigned size;
    (in >> name >> size).ignore();
    cout << name << " at " << in.tellg() << ':';
    vector<float> samples(size);
    in.read(reinterpret_cast<char*>(samples.data()), size * sizeof(float));
    for (float sample : samples) {
      char text[32];
      cout << ' ' << string(text, to_chars(text, end(text), sample).ptr);
    }
    cout << '\n';
  }

  dump(in.seekg(0));
  cout << in.eof() << ' ' << in.bad() << ' ';
  cout.write(signature.data() + 3, 3) << '\n';
}
