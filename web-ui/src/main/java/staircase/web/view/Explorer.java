package staircase.web.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import staircase.control.Option;
import staircase.report.reader.BranchEntry;
import staircase.report.reader.ParameterValueEntry;
import staircase.report.reader.ReportReader;
import staircase.web.dom.El;
import staircase.web.engine.Query;
import staircase.web.engine.WorkerJob;
import staircase.web.math.Boundaries;
import staircase.web.worker.Message;

/**
 * Sliders for the parameters, with the case that applies and the solutions following them.
 * A move never waits for the cases, nor finds them again: it is placed among those that the report has.
 */
final class Explorer {
    /** The first values, which avoid the likeliest special cases. */
    private static final List<String> START = List.of("2", "1", "-1", "3", "-2", "4", "-3");

    /** Few enough for a moving table to be read. */
    private static final String DIGITS = "6";

    /** A wish that a parameter move to a special value, if the next answer shows one within {@code reach}. */
    private record Snap(Slider slider, double reach) {}

    private final AnsweredQuery answer;
    private final CaseList cases;
    private final List<Slider> sliders = new ArrayList<>();
    private final ParameterSpace space;
    private final Deque<Snap> snaps = new ArrayDeque<>();
    private final El current = El.of("div", "current").attr("aria-live", "polite");
    private final El solutions = El.of("div", "at-point");
    private final El stop = El.of("p", "pending").flag("hidden", true);
    private final El section;
    private List<BranchEntry> branches = List.of();
    private Boundaries boundaries;
    private @Nullable WorkerJob job;

    /** The values that the solutions in sight are for. */
    private String solved = "";

    private boolean stale;

    Explorer(AnsweredQuery answer, CaseList cases) {
        this.answer = answer;
        this.cases = cases;
        for (String name : answer.report().parameters()) {
            sliders.add(new Slider(name, start(sliders.size()), () -> {
                snaps.clear();
                update();
            }));
        }
        space = new ParameterSpace(answer, sliders, this::picked);
        boundaries = new Boundaries(answer.report(), false);
        stop.add(
                El.of("span").text("Solving at these values…"),
                El.button("Stop", this::stop).style("small", true));
        El controls = El.of("div", "sliders")
                .add(sliders.stream().map(Slider::row).toList())
                .add(
                        Pieces.help(
                                "A slider snaps to the special values beside it. A box takes a fraction, a decimal or a number such as sqrt(2)."),
                        current);
        El explorer = El.of("div", "explorer").add(controls).add(space.figure());
        section = Pieces.section("Move the parameters", explorer, stop, solutions);
    }

    /** Values that repeated would make a matrix of parameters singular. */
    private static String start(int index) {
        return index < START.size() ? START.get(index) : String.valueOf(index * index * index % 47 % 9 + 1);
    }

    /** Takes in the report as it is now, and returns the explorer, which is always the same element. */
    El follow(AnsweredQuery grown) {
        branches = grown.report().branches();
        boundaries = new Boundaries(grown.report(), grown.isComplete());
        space.follow(boundaries, grown);
        cases.light(-1);
        update();
        return section;
    }

    private void picked(List<Double> reaches) {
        snaps.clear();
        for (int k = 0; k < reaches.size(); k++) {
            snaps.add(new Snap(sliders.get(k), reaches.get(k)));
        }
        update();
    }

    /** Stopping a run would cost a warm worker, so one finishes before the newest values are sent. */
    private void update() {
        stale = job != null;
        if (stale) {
            return;
        }
        solutions.attr("aria-busy", "true");
        String point = String.join(",", sliders.stream().map(Slider::assignment).toList());
        Boundaries asked = boundaries;
        List<Query.Setting> options = new ArrayList<>();
        answer.report().parameters().forEach(name -> options.add(new Query.Setting("parameter", name)));
        asked.all().forEach(boundary -> options.add(new Query.Setting("boundary", boundary)));
        ask(new Query(Message.PLACE, point, options), place -> {
            mark(place, asked.equals(boundaries));
            if (!stale && snapped()) {
                update();
            } else if (point.equals(solved)) {
                rest();
            } else {
                solve(point);
            }
        });
    }

    /** Moves every slider, and brings them into sight. */
    void moveTo(List<String> values) {
        for (int k = 0; k < values.size(); k++) {
            sliders.get(k).set(values.get(k));
        }
        section.call("scrollIntoView");
        picked(List.of());
    }

    /** The query for the solutions at one point alone. */
    static Query atPoint(Query query, String point) {
        return query.without(Option.STEPS)
                .without(Option.SEPARATING)
                .with(Option.DIGITS, query.value(Option.DIGITS).orElse(DIGITS))
                .with(Option.GENERIC)
                .with(Option.AT, point);
    }

    private void solve(String point) {
        Query query = atPoint(answer.query(), point);
        stop.flag("hidden", false);
        ask(query, report -> {
            solved = point;
            show(query, report);
            rest();
        });
    }

    private void ask(Query query, Consumer<ReportReader> then) {
        WorkerJob asked = answer.host().ask(query, reply -> {
            job = null;
            then.accept(reply.report());
        });
        if (!asked.isOver()) {
            job = asked;
        }
    }

    private void rest() {
        stop.flag("hidden", true);
        if (stale) {
            update();
        } else {
            solutions.attr("aria-busy", "false");
        }
    }

    private void stop() {
        if (job != null) {
            job.cancel();
        }
        job = null;
        stale = false;
        solved = "";
        solutions.clear().add(Pieces.help("Stopped. Move a parameter to try again."));
        rest();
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

    /** Shows the special values, and the case if it was placed among the latest ones. */
    private void mark(ReportReader place, boolean isLatest) {
        int branch = -1;
        if (place.error().isEmpty()) {
            List<ParameterValueEntry> values = place.at();
            for (int k = 0; k < sliders.size(); k++) {
                ParameterValueEntry read = values.get(k);
                sliders.get(k).follow(read.value(), read.near(), read.crossings(), !stale);
            }
            branch = isLatest ? boundaries.branchWhere(place.vanishing()) : -1;
            space.repaint();
        }
        cases.light(branch);
        current.clear().add(branch < 0 ? List.of() : List.of(CaseList.words(branches.get(branch))));
    }

    private void show(Query query, ReportReader report) {
        solutions.clear();
        if (report.error().isPresent()) {
            solutions.add(Pieces.error(report.error().get()));
            return;
        }
        boolean probable = report.isProbable();
        solutions
                .add(RegionList.headline(report))
                .add(El.of("p", "outcome").text(report.summary() + (probable ? " This is probable, not proved." : "")))
                .add(SolveView.solutions(answer.about(query, report)));
    }
}
