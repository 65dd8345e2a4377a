package staircase.read.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import staircase.control.Refusal;
import staircase.expression.Expansion;
import staircase.expression.PlainText;
import staircase.modular.Field;
import staircase.poly.PolynomialSystem;
import staircase.read.script.ScriptReader;

class SystemReaderTest {
    private static PolynomialSystem read(String text) {
        return Expansion.of(ScriptReader.read(text, null).problem());
    }

    private static List<String> notes(String text) {
        return ScriptReader.read(text, null).problem().notes();
    }

    private static String equations(PolynomialSystem system) {
        return String.join("; ", PlainText.of(system.equations()));
    }

    @Test
    void readsDeclarationsEquationsAndChains() {
        PolynomialSystem system =
                read("variables: y, x\nparameters: a\n-x^2 + 2(x + 1)^2 = 2^3^2\n1/2xy^2 = .5a; 0 ≤ a < 1; x ≠ 0");
        assertEquals(List.of("y", "x"), system.variables());
        assertEquals("x^2 + 4*x - 510; 1/2*y^2*x - 1/2*a", equations(system));
        assertEquals(
                List.of("-a <= 0", "a - 1 < 0", "x != 0"),
                system.conditions().stream().map(PlainText::of).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFx^2 + y^2 = 4\r\nx*y = 1\r\n",
                "x^2 + y^2 = 4\rx*y = 1",
                "Variables : x y\nFIELD: qq # the rationals\nx^2 +\n\n y^2 =\n4; xy = 1;",
                "variables = [x, y]\nequations:\n(x^2\n+ y^2) = 4\neq2: x y = 1.",
                "variables:\n x,\n y\nx^2 + y^2 = 4 and x*y = 1",
                "ｘ＾２\u00A0＋\u2009ｙ²\u200B＝４，𝑥⋅𝑦 – 1",
                "[x**2 + y**2 - 4,\n x*y - 1,\n]",
                "eqs = [\"x**2 + y**2 - 4\", 'x*y - 1']",
                "(sp.Eq(x**2 + y**2, 4), Eq(x*y - S(1)/2, sympy.Rational(1,2)))",
                "import sympy as sp\nx, y, z = sp.symbols('x y z')\nf = x**2 + \\\n y**2 - 4\neq2 = Eq(x*y,1)\nsol = sp.solve((f, eq2), x, y, dict=True)\nprint(sol)",
                "x, y = symbols('x, y')\nprint(groebner([x**2 + y**2 - 4, x*y - 1], x, y, order='lex'))",
                "(* a circle *) {x^2 + y^2 == 4,\n x y == 1}",
                "eqns = x^2 + y^2 == 4;\nother = x y == 1;\nNSolve[{eqns, other}, {x, y}, Reals]",
                "x^2 + y^2 == 4 &&\n x y == 1",
                "restart: with(Groebner):\ne1 := x^2 + y^2 = 4: e2 := x*y = 1:\nsolve({e1, e2}, {x, y});",
                "{x^2 + y^2 = 4, x*y = 1}:",
                "$x^2 + y^2 = 4$, $xy = 1$.",
                "$$x^2 + y^2 = 4$$ and \\[ x \\, y = \\tfrac22. \\]",
                "x^2 + y^2 = 4 \\quad x \\times y = 1",
                "x^2 + y^2 = 4, \\qquad \\text{and} \\quad \\mathrm{x} y = 1",
                "\\begin{align*}\n x^2 + y^2\n &= 4, \\label{eq:a} \\\\[2pt] % first\n xy &= 1 \\nonumber\n\\end{align*}",
                "\\begin{align} x^2 + y^2 &= 4 & xy &= 1 \\end{align}",
                "\\left\\{\\begin{array}{rcl} x^2 + y^2 &=& 4 \\\\ x\\left[y\\right] &=& 1 \\end{array}\\right.",
                "LIB \"solve.lib\"; // start\nring r=0,(x,y),dp;\npoly f = x2\n+y2-4;\nideal I=f,xy-1;\nideal G = std(I); vdim(G);\nquit;",
                "```text\nx^2 + y^2 = 4\nx*y = 1\n```",
                "ring r = QQ[x,y]; ideal I = x^2+y^2-4, x*y-1;",
                "ideal I = x^2+y^2\n-4, x*y-1;",
                "R = QQ[x..y, MonomialOrder => Lex]; -- a ring\nf = x*y - 1\nI = ideal {x^2+y^2-4,\n f}\ngens gb I",
                "x,y\r\n0\r\nx^2+y^2\r\n-4,\r\nx*y\r\n-1\r\n"
            })
    void readsOneSystemHoweverItIsSpelled(String text) {
        assertEquals("x^2 + y^2 - 4; x*y - 1", equations(read(text)));
        assertEquals(List.of("x", "y"), read(text).ring().names());
    }

    static Stream<Arguments> rings() {
        return Stream.of(
                arguments("field: ZZ/7\nx = 1/2", "GF(7) [x] [] x + 3"),
                arguments("field: $\\mathbb{F}_7$\nx = 0.5", "GF(7) [x] [] x + 3"),
                arguments("y, x\n7\n2*x-1", "GF(7) [y, x] [] 2*x + 6"),
                arguments("ring r = (7,a),(y,x),lp; ideal i = 3ax2y10;", "GF(7) [y, x] [a] 3*y^10*x^2*a"),
                arguments("ring r = 0,x(1..3),dp; ideal i = x(3)^2;", "Q [x_1, x_2, x_3] [] x_3^2"),
                arguments("R = ZZ/7[x_0..x_2]\nideal(x_1-1)", "GF(7) [x_0, x_1, x_2] [] x_1 + 6"),
                arguments("R = frac(QQ[a])[x]\nI = ideal(a*x)", "Q [x] [a] x*a"),
                arguments("Solve[a x == 1, x]", "Q [x] [a] x*a - 1"),
                arguments("x10 + x2 + beta + x_{2}", "Q [beta, x2, x10, x_2] [] beta + x2 + x10 + x_2"),
                arguments("x₁x₂ + x_1x_2", "Q [x_1, x_2] [] 2*x_1*x_2"),
                arguments("$\\alpha_1x_iy + ax_i^2 + a$", "Q [a, alpha_1, x_i, y] [] a*x_i^2 + alpha_1*x_i*y + a"),
                arguments("variables: xy, x, y\nxy - x y", "Q [xy, x, y] [] -x*y + xy"),
                arguments("import = 2", "Q [import] [] import - 2"),
                arguments("import - 2", "Q [import] [] import - 2"),
                arguments("k_on + \\\n x_{1}", "Q [k_on, x_1] [] k_on + x_1"),
                arguments("x, y = symbols('x y')\ny = x**2", "Q [x, y] [] -x^2 + y"),
                arguments("ring r = 0,x,dp; ideal i = x; i = std(i);", "Q [x] [] x"),
                arguments("f(x + 1) + f", "Q [f, x] [] f*x + 2*f"));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void findsTheRing(String text, String expected) {
        PolynomialSystem system = read(text);
        assertEquals(
                expected,
                system.ring().field() + " " + system.variables() + " " + system.parameters() + " " + equations(system));
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("x + y\nxy", "x + y; x*y", "xy as x*y"),
                arguments("ax + x", "ax + x", "ax was read as one name"),
                arguments("x2 + x", "x + x2", "x2 was read as one name"),
                arguments("x = 1,5y = 2", "x - 1; 5*y - 2", "1,5"),
                arguments("x + I", "I + x", "I was read as an ordinary name"),
                arguments("x^2\n+ y = 1", "x^2; y - 1", "an equation of its own"),
                arguments("x^2\n- y = 1", "x^2; -y - 1", "an equation of its own"),
                arguments("(x + 1)2", "2*x + 2", "A power takes ^"),
                arguments("x = y = 1", "x - y; y - 1", "chain"),
                arguments("x(1) + x(2)", "3*x", "For an index"),
                arguments("ring r=0,x,dp; ideal i=2x^2;", "2*x^2", "Singular itself"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void notesWhatItAssumes(String text, String expected, String note) {
        assertEquals(expected, equations(read(text)));
        assertTrue(notes(text).toString().contains(note), notes(text).toString());
    }

    @Test
    void aCleanSystemHasNoNotes() {
        assertEquals(List.of(), notes("x1^2 + 2*x2 = alpha\n-x1 + x2 = 1\n-3x2(x1 - 1) = 0"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("x + y = 1\n  sin(x) = y", 2, 3, "sin(x) is not a polynomial"),
                arguments("x = \\sqrt{2}", 1, 5, "s^2 = 2"),
                arguments("x == Sqrt[2]", 1, 6, "s^2 = 2"),
                arguments("x = √2", 1, 5, "s^2 = 2"),
                arguments("foo(x) = 1", 1, 1, "function"),
                arguments("x⁻¹ = 2", 1, 1, "negative exponent"),
                arguments("2^x", 1, 1, "variable in its exponent"),
                arguments("x^0.5", 1, 1, "fractional"),
                arguments("\\frac{1}{x}", 1, 9, "Division by"),
                arguments("x/(2 - 2)", 1, 3, "zero"),
                arguments("field: GF(7)\r\nx/7 = 1", 2, 3, "zero in GF(7)"),
                arguments("field: GF(7)\nx = 1\nx > 0", 3, 3, "no order"),
                arguments("field: GF(6)\nx", 1, 8, "not a prime"),
                arguments("field: GF(2^3)\nx", 1, 8, "not a field"),
                arguments("field: GF(4294967311)\nx", 1, 8, "below 2^31"),
                arguments("x\n4\nx-1", 2, 1, "not a prime"),
                arguments("ring r = real,x,dp; ideal i = x;", 1, 10, "not a field"),
                arguments("ring r = (0,a),x,dp; minpoly = a2+1; ideal i = x;", 1, 22, "minpoly"),
                arguments("ring r = 0,x,dp; ideal i = x; ideal j = x-1;", 1, 37, "second system"),
                arguments("R = QQ[x]/(x^2)\nideal(x)", 1, 5, "ring"),
                arguments("ring r = 0,x,dp; ideal i = x; if (1) { i = x-1; }", 1, 31, "not run"),
                arguments("x_{1x_6} = 1", 1, 1, "cannot be one name"),
                arguments("x = 1,5", 1, 6, "decimal comma"),
                arguments("x + 2*(1,5 + y)", 1, 9, "decimal comma"),
                arguments("x + 1,5*y = 3", 1, 6, "decimal comma"),
                arguments("$x = 1{,}5$", 1, 7, "decimal comma"),
                arguments("x = 1 000", 1, 7, "side by side"),
                arguments("x = 1\n(x - y = 2", 2, 1, "never closed"),
                arguments("x - y) = 2", 1, 6, "never opened"),
                arguments("variables: x, y\nx + w = 1", 2, 5, "w is not declared"),
                arguments("variables: x, x\nx", 1, 15, "twice"),
                arguments("varibles: x, y\nx", 1, 1, "not a heading"),
                arguments("Exercise four\nx = 1", 1, 1, "looks like text"),
                arguments("1. x + y = 1", 1, 1, "number of an equation"),
                arguments("x + y = 1, (1)", 1, 12, "number of an equation"),
                arguments("x,y\n0\nx+y\nx-y", 4, 1, "no sign between"),
                arguments("x = 1 or x = 2", 1, 7, "f*g = 0"),
                arguments("x +", 1, 3, "must follow"),
                arguments("x\n= 1", 2, 1, "must come before"),
                arguments("xÂ² = 1", 1, 2, "another encoding"),
                arguments("𝑥 \u0007", 1, 3, "U+0007"),
                arguments("# nothing", 0, 0, "no equations"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesWithThePosition(String text, int line, int column, String words) {
        Refusal refusal = assertThrows(Refusal.class, () -> read(text));
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
        assertEquals(List.of(line, column), List.of(refusal.line(), refusal.column()), refusal.getMessage());
        assertFalse(refusal.isLimit());
    }

    private static String sumOfNames(int count) {
        return IntStream.range(0, count).mapToObj(k -> "x" + k).collect(Collectors.joining("+"));
    }

    @Test
    void refusesWhatIsPastALimit() {
        List<List<String>> cases = List.of(
                List.of("x" + " ".repeat(16 << 20), "16 MB"),
                List.of(sumOfNames(257), "256"),
                List.of("ring r = 0,x(1..999999999),dp;", "256"),
                List.of("(".repeat(201) + "x" + ")".repeat(201), "200"),
                List.of("x^65536", "65,535"),
                List.of("x^4294967297", "65,535"),
                List.of("x*(x^3 + 1)^21845", "65,535"),
                List.of("(x + y + z + w + 1)^5000", "2,000,000"),
                List.of("(x + 1)^2000*(y + 1)^2000", "2,000,000"),
                List.of("(x + y + z + 1)^200\n".repeat(2), "2,000,000"),
                List.of("x+".repeat(2_100_000) + "x", "2,000,000"),
                List.of("x - 10^10^10", "1,000,000"),
                List.of("x - 1e1000000", "1,000,000"),
                List.of("x - " + "9".repeat(1_000_001), "1,000,000"),
                List.of("(10^100 x + 1)^20000", "1,000,000"));
        for (List<String> limit : cases) {
            Refusal refusal = assertThrows(Refusal.class, () -> read(limit.get(0)));
            assertTrue(refusal.isLimit() && refusal.getMessage().contains(limit.get(1)), refusal.getMessage());
        }
    }

    @Test
    @Tag("slow")
    void readsWhatIsWithinTheLimits() {
        assertEquals(256, read(sumOfNames(256)).ring().size());
        assertEquals("x", equations(read("(".repeat(200) + "x" + ")".repeat(200))));
        assertEquals("x^65535 - 1", equations(read("x^65535 = 1^99999999999")));
        assertEquals("x^32003 + 1", equations(SystemReader.read("(x + 1)^32003", new Field(32003))));
        assertEquals(41, read("(x + 1)".repeat(40)).equations().get(0).size());
        assertEquals("1000000*x", equations(read("x+".repeat(999_999) + "x")));
        assertEquals("x", equations(read("-".repeat(100_000) + "x" + "^1".repeat(100_000))));
    }
}
