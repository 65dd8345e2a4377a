package staircase.soak.property;

import java.util.List;
import java.util.Map;
import java.util.Set;
import staircase.Tree;
import staircase.Truth;
import staircase.soak.trial.SoakCase;
import staircase.soak.trial.Trial;

/** Z3 finds a real solution exactly if the answer has one, and finds none beside those that are listed. */
final class Z3Agrees implements Property {
    private static final OutsideProgram Z3 = OutsideProgram.named("z3", "Z3");
    /** Past so many of its steps, Z3 says "unknown". */
    private static final int RESOURCES = 200_000;

    @Override
    public boolean isAvailable() {
        return Z3.isInstalled();
    }

    @Override
    public void check(SoakCase problem, Trial trial) {
        List<PointAnswer> answers = PointAnswer.all(problem, trial);
        if (answers.isEmpty()) {
            return;
        }
        PointAnswer answer = answers.get(trial.choice(answers.size()));
        try {
            answer.realCount().ifPresent(count -> compare(answer, count, trial));
        } catch (RealEncoding.Inexpressible beyondZ3) {
            trial.skip();
        }
    }

    private static void compare(PointAnswer answer, int count, Trial trial) {
        SoakCase request = answer.request();
        Map<String, Tree> periods = new AngleRanges(request, answer.report()).periods();
        if (!periods.keySet().equals(Set.copyOf(request.angles()))) {
            throw new RealEncoding.Inexpressible();
        }
        RealEncoding encoding = new RealEncoding(request, periods);
        if (count == PointAnswer.INFINITE) {
            trial.expect(isSatisfiable(encoding), request, "It has infinitely many real solutions, and Z3 finds none.");
        } else {
            answer.realSolutions().orElseThrow().forEach(encoding::exclude);
            trial.expect(
                    isSatisfiable(encoding).not(), request, "Z3 finds a real solution beside the %s listed.", count);
        }
    }

    private static Truth isSatisfiable(RealEncoding encoding) {
        String script = "(set-logic QF_NRA)\n" + encoding.script() + "(check-sat)\n";
        List<String> said = Z3.run(script, "-in", "-T:2", "-memory:500", "rlimit=" + RESOURCES);
        if (said.size() > 1) {
            throw new IllegalStateException("Z3 says: " + said);
        }
        return said.contains("sat") ? Truth.YES : said.contains("unsat") ? Truth.NO : Truth.UNSURE;
    }
}
