# Recorded from the release by scripts/record_release.py. Do not edit.
csv: [member, code, verdict, provisional, utilisation, governing, location, concrete_compression_kg_cm2,
  concrete_compression_limit_kg_cm2, steel_tension_kg_cm2, steel_tension_limit_kg_cm2, concrete_tension_kg_cm2,
  concrete_tension_limit_kg_cm2, steel_compression_kg_cm2, steel_compression_limit_kg_cm2, shear_kg_cm2,
  shear_limit_kg_cm2, bond_kg_cm2, bond_limit_kg_cm2, missing]
options:
  ? ''
  : -h: false
    --help: false
    --version: false
    --lang: true
  check:
    -h: false
    --help: false
    --code: true
    --json: false
    --trace: false
    -o: true
    --output: true
    --lang: true
  report:
    -h: false
    --help: false
    --code: true
    --brief: false
    -o: true
    --output: true
    --lang: true
  compare:
    -h: false
    --help: false
    --code: true
    --json: false
    --trace: false
    -o: true
    --output: true
    --lang: true
  rate:
    -h: false
    --help: false
    --code: true
    --json: false
    --trace: false
    -o: true
    --output: true
    --lang: true
  size:
    -h: false
    --help: false
    --code: true
    --json: false
    --trace: false
    -o: true
    --output: true
    --lang: true
  capacity:
    -h: false
    --help: false
    --method: true
    --code: true
    --json: false
    --trace: false
    -o: true
    --output: true
    --lang: true
  codes:
    -h: false
    --help: false
    --json: false
    --lang: true
  new:
    -h: false
    --help: false
    -o: true
    --output: true
    --lang: true
  schema:
    -h: false
    --help: false
    --lang: true
starters: [slab, beam, column, continuous, floor, schedule]
python:
  zelbet:
    CheckResult: null
    Design: null
    InputError: null
    Result: null
    Results: null
    Sheet: null
    capacity: [design, method, codes=None]
    check: [design, codes=None]
    compare: [design, codes=None]
    load: [path]
    rate: [design, codes=None]
    sheet: [result, lang='en', '*brief=False']
    size: [design, codes=None]
  Results:
    verdict: null
    to_dict: [trace=False]
  Result:
    member: null
    code: null
    verdict: null
    provisional: null
    utilisation: null
    governing: null
    checks: null
    values: null
    assumptions: null
    to_dict: [trace=False]
  CheckResult:
    id: null
    status: null
    value: null
    limit: null
    unit: null
    utilisation: null
    at_least: null
    clause: null
    source: null
    provisional: null
    location: null
    missing: null
    reason: null
  comparison:
    results: null
    to_dict: [trace=False]
  ratings:
    to_dict: [trace=False]
  rating:
    result: null
    loads: null
    factor: null
    governing: null
    reason: null
    provisional: null
  sizings:
    to_dict: [trace=False]
  capacities:
    to_dict: [trace=False]
  Sheet:
    to_pdf: [path]
    to_text: []
    to_dict: []
  InputError:
    describe: [lang='en']
keys:
  check block: clause formula numbers result status symbol text type
  codes: codes format
  codes ID: format id provisions
  codes ID.provisions[every]: clause evidence name note source unit
  codes ID.provisions[some]: clause evidence formula name note source table unit value
  codes.codes[every]: id title
  codes.codes[some]: id title
  figure block: labels text type
  heading block: level text type
  list block: items type
  paragraph block: text type
  root block: clause formula numbers result status symbol text type
  sheet: chapters date format lang project title
  sheet.chapters[every]: blocks member regulation
  sheet.chapters[some]: blocks member regulation
  sheet.chapters[some].blocks[every]: type
  sheet.chapters[some].blocks[some]: clause columns details formula items labels level numbers result
    rows status symbol text type
  signatures block: items type
  step block: clause formula numbers result status symbol text type
  table block: columns rows type
  verdict block: details text type
