package staircase.soak.property;

import java.util.List;
import java.util.stream.Collectors;
import staircase.soak.trial.Line;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** A polynomial system has the dimension and the numbers of solutions that Singular finds. */
final class SingularAgrees implements Property {
    private static final OutsideProgram SINGULAR = OutsideProgram.named("Singular", "SINGULAR");

    /** By Seidenberg's lemma, the square-free parts of the eliminants complete the radical of a finite system. */
    private static final String SCRIPT = """
            ring r = 0, (%s), dp;
            option(redSB);
            ideal g = std(ideal(%s));
            print("dimension " + string(dim(g)));
            if (dim(g) == 0) {
              print("degree " + string(vdim(g)));
              ideal h = g;
              for (int k = 1; k <= nvars(r); k++) {
                poly f = eliminate(g, (%s) / var(k))[1];
                h = h + f / gcd(f, diff(f, var(k)));
                kill f;
              }
              print("distinct " + string(vdim(std(h))));
            }
            quit;
            """;

    @Override
    public boolean isAvailable() {
        return SINGULAR.isInstalled();
    }

    @Override
    public void check(SoakCase problem, Trial trial) {
        List<PointAnswer> answers = PointAnswer.all(problem, trial).stream()
                .filter(answer -> isPolynomial(answer.request()))
                .toList();
        if (answers.isEmpty()) {
            return;
        }
        PointAnswer answer = answers.get(trial.choice(answers.size()));
        List<String> said = SINGULAR.run(script(answer.request()), "-q", "--no-rc", "--no-warn");
        if (said.isEmpty()) {
            trial.skip();
        }
        for (String line : said) {
            String key = line.split(" ", 2)[0];
            if (!List.of("dimension", "degree", "distinct").contains(key)) {
                throw new IllegalStateException("Singular says: " + said);
            }
            String own = key + " " + (answer.report().has(key) ? answer.report().count(key) : "left out");
            trial.expect(own.equals(line), answer.request(), "It has %s, where Singular finds %s.", own, line);
        }
    }

    private static boolean isPolynomial(SoakCase request) {
        return request.lines().stream()
                .allMatch(line -> line.difference().with(request.at()).isPolynomialIn(request.unknowns()));
    }

    private static String script(SoakCase request) {
        String equations = request.lines().stream()
                .filter(Line::isEquation)
                .map(line -> ", " + line.difference().with(request.at()))
                .collect(Collectors.joining("", "0", ""));
        // Singular would divide one integer by another with remainder, and may crash on a power of a number.
        return SCRIPT.formatted(
                String.join(", ", request.unknowns()),
                equations.replaceAll("(?<![\\^\\w])(\\d+)", "poly($1)"),
                String.join("*", request.unknowns()));
    }
}
