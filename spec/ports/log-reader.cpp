// Writes a log, indexes it, recovers from its bad lines, reads it backwards and corrects it in place.
#include <cctype>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <limits>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

const char* LOG =
    "# gateway log\n"
    "2031-03-09 08:15:02 [info] 200 0.25 \"GET /caf\u00e9\" bytes=5120\n"
    "\n"
    "2031-03-09 08:15:07 [warn] 404 1.5e-2 \"GET /a \\\"b\\\"\" bytes=0x1f\r\n"
    "2031-03-09 08:1x:00 [info] 200 0.1 \"GET /\" bytes=1\n"
    "2031-03-09 09:00:00 [fail] 99999999999 3 \"PUT /big\" bytes=7\n"
    "2031-03-10 23:59:59 [fail] 503 12 POST bytes=none\n"
    "2031-03-11 00:00:01 [info] 204 0 \"HEAD /\" bytes=017";

void show(const char* label, const istream& in) {
  cout << label << ": good=" << in.good() << " eof=" << in.eof() << " fail=" << in.fail() << '\n';
}

int main(int, char** argv) {
  ofstream(argv[1]) << LOG;
  const auto all = numeric_limits<streamsize>::max();

  fstream log(argv[1]);
  vector<streamoff> starts;
  while (!(log >> ws).eof()) {
    if (!isdigit(log.peek())) {
      log.ignore(all, '\n');
      cout << log.gcount() << " in a ";
      show("comment", log);
      continue;
    }
    const streamoff start = log.tellg();
    tm time{};
    string level, request, rest;
    int status;
    double seconds;
    log >> get_time(&time, "%Y-%m-%d %H:%M:%S");
    getline(log.ignore(all, '['), level, ']');
    if (!(log >> status >> seconds >> quoted(request))) {
      log.clear();
      getline(log, rest);
      cout << "bad line at " << start << ", before " << quoted(rest) << '\n';
      continue;
    }
    getline(log.ignore(all, '='), rest);
    starts.push_back(start);
    cout << setw(4) << start << put_time(&time, " %b %d %I:%M %p ") << level << ' ' << status << ' ' << seconds;
    try {
      size_t end;
      const int bytes = stoi(rest, &end, 0);
      cout << " <" << request << "> " << bytes << " bytes, " << rest.size() - end << " left over\n";
    } catch (const invalid_argument&) {
      cout << " has no size\n";
    }
  }
  show("end", log);

  log.clear();
  char head[12];
  for (auto start = starts.rbegin(); start != starts.rend(); ++start) {
    log.seekg(*start).seekg(11, ios::cur).get(head, sizeof head, ' ');
    cout << head << ' ' << log.tellg() << '\n';
  }
  log.seekg(0).getline(head, sizeof head);
  cout << head << ' ' << log.gcount() << '\n';
  show("long line", log);

  log.clear();
  log.seekp(starts[1] + 21) << "WARN" << flush;
  log.seekp(0, ios::end) << "\n# closed\n";
  cout << "size " << log.tellp() << '\n';
  log.seekg(-7, ios::end).read(head, sizeof head);
  cout << string(head, log.gcount());
  show("short read", log);

  log.clear();
  string line;
  getline(log.seekg(starts[1]), line);
  istringstream words(line);
  for (string word; words >> setw(8) >> word;) cout << word << '|';
  cout << '\n';
  words.clear();
  words.seekg(20).get();
  words.unget();
  cout << char(words.peek()) << words.tellg() << ' ' << words.rdbuf()->pubseekoff(2, ios::beg) << '\n';
}
