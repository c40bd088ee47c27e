export const HELP = `sopmv: the Set Orienteering Problem with Mandatory Visits

sopmv solve FILE [options]
  --algorithm NAME    paper-sa (default)
  --time SECONDS      time limit (default: the paper's)
  --iterations N      iteration limit for each worker; with one worker the run is repeatable
  --seed N            default 1
  --workers N         searches in parallel
  --mandatory 7,9,10  replaces the file's mandatory sets; "" for none
  --budget B          replaces the file's budget
  --json              print the result as one JSON object

Exit codes: 0 a tour, 3 no tour, 2 bad input or usage, 1 an internal fault.`;
