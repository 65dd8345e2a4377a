package staircase.web.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import staircase.report.Report;
import staircase.web.dom.El;
import staircase.web.engine.Query;

/** Sliders for the parameters, with the case that applies and the solutions following them. */
final class Explorer {
    /** The first values, which avoid the likeliest special cases. */
    private static final List<String> START = List.of("2", "1", "-1", "3", "-2", "4", "-3");

    /** Few enough for a moving table to be read. */
    private static final String DIGITS = "6";

    /** A wish that a parameter move to a special value, if the next answer shows one within {@code reach}. */
    private record Snap(Slider slider, double reach) {}

    private final Answer answer;
    private final CaseList cases;
    private final List<Slider> sliders = new ArrayList<>();
    private final ParameterSpace space;
    private final Deque<Snap> snaps = new ArrayDeque<>();
    private final El current = El.of("p", "current").attr("aria-live", "polite");
    private final El solutions = El.of("div", "at-point");
    private boolean busy;
    private boolean stale;

    Explorer(Answer answer, CaseList cases) {
        this.answer = answer;
        this.cases = cases;
        for (String name : answer.report().texts("parameters")) {
            sliders.add(new Slider(name, START.get(sliders.size() % START.size()), () -> {
                snaps.clear();
                solve();
            }));
        }
        space = new ParameterSpace(answer, sliders, this::picked);
    }

    List<El> start() {
        El controls = El.of("div", "sliders")
                .add(sliders.stream().map(Slider::row).toList())
                .add(
                        Pieces.help(
                                "A slider snaps to the special values beside it. A box takes any fraction or decimal."),
                        current);
        El explorer = El.of("div", "explorer").add(controls).add(space.figure());
        solve();
        return List.of(cases.section(), Pieces.section("Move the parameters", explorer, solutions));
    }

    private void picked(List<Double> reaches) {
        snaps.clear();
        for (int k = 0; k < reaches.size(); k++) {
            snaps.add(new Snap(sliders.get(k), reaches.get(k)));
        }
        solve();
    }

    /** Stopping a run would cost a warm worker, so one finishes before the newest values are sent. */
    private void solve() {
        stale = busy;
        if (busy) {
            return;
        }
        busy = true;
        solutions.attr("aria-busy", "true");
        Query query = answer.query()
                .without("steps")
                .with("digits", answer.query().value("digits").orElse(DIGITS))
                .with(
                        "at",
                        String.join(
                                ",", sliders.stream().map(Slider::assignment).toList()));
        answer.host().ask(query, reply -> {
            busy = false;
            show(query, reply.report());
            if (stale || snapped()) {
                solve();
            } else {
                solutions.attr("aria-busy", "false");
            }
        });
    }

    private boolean snapped() {
        while (!snaps.isEmpty()) {
            Snap snap = snaps.removeFirst();
            double before = snap.slider.position();
            snap.slider.specialNear(before, snap.reach).ifPresent(snap.slider::set);
            if (snap.slider.position() != before) {
                return true;
            }
        }
        return false;
    }

    private void show(Query query, Report report) {
        current.clear();
        solutions.clear();
        if (report.has("error")) {
            cases.light(-1);
            solutions.add(Pieces.error(report));
            return;
        }
        List<Report> values = report.parts("at");
        for (int k = 0; k < sliders.size(); k++) {
            sliders.get(k).follow(values.get(k).text("value"), values.get(k).texts("special"), !stale);
        }
        cases.light(report.count("branch"));
        current.add(CaseList.words(report.parts("branches").get(report.count("branch"))));
        space.repaint();
        boolean probable = report.text("certainty").equals("probable");
        solutions
                .add(El.of("p", "outcome")
                        .text(report.text("summary") + (probable ? " This is probable, not proved." : "")))
                .add(CasesView.solutionsAtPoint(answer.about(query, report)));
    }
}
