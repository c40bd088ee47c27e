export const HELP = `sopmv: the Set Orienteering Problem with Mandatory Visits

sopmv solve FILE [solving] [reading] [--start RESULT] [--json]
sopmv check INSTANCE RESULT [reading]
sopmv convert FILE [OUTPUT] [reading] [--format sop|json]
sopmv convert FILE [OUTPUT] [reading] --tour RESULT [--format csv|geojson|gpx]
sopmv convert EXTRACT [PLACES.csv]     the named places of an OpenStreetMap extract
sopmv model FILE [reading] [--format lp|mps] [--tighten] [--output FILE]
sopmv serve [--port N]
sopmv generate random [--nodes N] [--sets N] [--vehicles N] [--visit MEAN]
            [--window-factor X] [drawing]
sopmv generate recipe FILE [reading] [drawing]
sopmv generate paper PUBLIC_FOLDER OUTPUT_FOLDER [--seed N]
sopmv bench FOLDER --reference CSV [--column NAME] [--match REGEX] [--only COLUMN]
            [solving] [reading] [--results FILE] [--jobs N] [--json]
sopmv study STUDY --results FILE [--instances FOLDER] [--jobs N] [--shard i/n]
            [--time-scale X] [--max-time SECONDS] [--max-seeds N]
sopmv merge RESULTS... --output FILE
sopmv report RESULTS... --output FOLDER

Solving
  --algorithm NAME    fast (default), paper-sa, exact, milp or two-phase-milp
  --time SECONDS      default: 5 for fast, the paper's for paper-sa, otherwise 60
  --iterations N      for each worker; with one worker the run is repeatable
  --seed N            default 1
  --workers N         default: for fast, one a core up to 8
  --tighten           a smaller MILP with the same optimum

Reading (.sop, the TSPLIB family, CSV, xlsx, JSON, GeoJSON, KML, GPX, IOF XML, VROOM,
         matrices; - is standard input). Each flag replaces what the file says.
  --budget B          6km, 4mi, 800m, 90min, 4h, or a number in the file's unit; for each route
  --speed S           5km/h, 3mph, walk (5 km/h), cycle (15) or drive (50)
  --visit 20min       the time spent at each place
  --depart 09:00      the time of day at the start
  --vehicles N        routes on each day
  --date DAY          the first day, such as 2027-05-03 or monday; it decides the opening hours
  --days N            in a row
  --shifts FILE       a table with a row for each vehicle on each day:
                      name,date,start,end,depart,budget,break
  --break 12:30-13:30 no travel and no visit in this time
  --prefer GOAL       among plans of equal profit: time (default), travel or balance
  --end PLACE         anywhere, start, or a place's id or name
  --mandatory 7,9,10  ids or names, "all" or ""
  --depot ID|NAME     for a table, or a file without a depot (default: its first node)
  --matrix FILE       travel times or distances between the places
  --streets FILE      an OpenStreetMap extract (.osm.pbf, .osm, Overpass JSON) to travel along
  --mode MODE         along streets: walk, cycle or drive (default: the word of --speed, or walk)
  --unit UNIT         of a matrix or of x and y: km, m, mi, s, min or h
  --coordinates KIND  latlon, lonlat or xy, where the file does not say
  --keep-depot-set    GTSPLIB: the depot stays in its set
  --profit RULE       size (or g1), g2 or one; sum or max where a set's rows disagree
  --columns x=East,y=3,set=   a heading or number for each role, or nothing to leave it out:
                      name x y latitude longitude position set profit mandatory depot end id
                      budget visit hours opens closes earliest latest appointment closed day
                      monday ... sunday shift
  --visit-unit UNIT   of the bare numbers in a table's visit times: s, min, h or day
  --time-form FORM    of the bare numbers in its other times: elapsed (since the departure),
                      hours (9.5), hhmm (930), minutes or seconds (after midnight),
                      days (as in a spreadsheet) or unix
  --decimal point|comma, --encoding windows-1250, --sheet NAME (of a workbook, or an IOF course)

Drawing
  --budget-factor X, --mandatory-percent P, --seed N, --output FILE

Exit codes: 0 a tour, 3 no (valid) tour, 2 bad input or usage, 1 an internal fault.`;
