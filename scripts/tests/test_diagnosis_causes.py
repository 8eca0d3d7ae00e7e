"""A failure shows its cause: undefined behaviour, stderr, flakiness, files opened by name."""
from support import ScratchTest

from harness.diagnosis.hints import hint_rules_matching


class Reports(ScratchTest):

    def test_the_names_that_a_source_opens(self):
        for name, code, names in [
            ("a.pas", "const fo='car.out'; fi='car.inp'; begin assign(f,fi)", "car.inp,car.out"),
            ("a.cpp", '#define TASK "two"\nfopen(TASK".in"); fopen(TASK ".ou");', "two.in,two.ou"),
            ("a.java", 'new Scanner(new File("input.txt"))', "input.txt,"),
            ("a.py", "open(sys.argv[0] + '.inp')", "INPUT,OUTPUT"),
            ("a.c", 'freopen("res", "w", stdout); freopen("data", "r", stdin);', "data,res"),
            ("a.cpp", 'char name[] = "data"; ifstream f(name); s.assign("x");', "data,"),
            ("a.c", '// fopen("a.in")\n#ifndef ONLINE_JUDGE\nfreopen("a.in");\n#endif', ""),
        ]:
            found = [hint.found for hint in hint_rules_matching(self.write(name, code))]
            self.assertEqual(found, [f"--file-names {names}"] if names else [])
