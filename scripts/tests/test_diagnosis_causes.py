"""The names of the files that a source opens are read from its text."""
from support import for_each_row

from harness.diagnosis.hints import hint_rules_matching


@for_each_row({
    "constants in Pascal": (
        "a.pas", "const fo='car.out'; fi='car.inp'; begin assign(f,fi)", "car.inp,car.out"),
    "a macro for the task": (
        "a.cpp", '#define TASK "two"\nfopen(TASK".in"); fopen(TASK ".ou");', "two.in,two.ou"),
    "an input alone": ("a.java", 'new Scanner(new File("input.txt"))', "'input.txt,'"),
    "a name that is computed": ("a.py", "open(sys.argv[0] + '.inp')", None),
    "names that only their modes tell apart": (
        "a.c", 'freopen("res", "w", stdout); freopen("data", "r", stdin);', "data,res"),
    "a variable": ("a.cpp", 'char name[] = "data"; ifstream f(name); s.assign("x");', "'data,'"),
    "code that is not compiled": (
        "a.c", '// fopen("a.in")\n#ifndef ONLINE_JUDGE\nfreopen("a.in");\n#endif', ""),
    "a descriptor": ("a.py", "open(0).read()", ""),
    "a name that is only printed": ("a.py", "print('a.txt')", ""),
})
def opened_files(test, name, code, names):
    found = [hint.found for hint in hint_rules_matching(test.write(name, code))]
    expected = [f"If it needs them, add --file-names {names}"]
    if names is None:
        expected = ["If it needs them, give their names with --file-names"]
    elif not names:
        expected = []
    test.assertEqual(found, expected)
