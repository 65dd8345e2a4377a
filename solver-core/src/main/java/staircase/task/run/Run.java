package staircase.task.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import staircase.control.Heartbeat;
import staircase.control.Option;
import staircase.control.Progress;
import staircase.control.Refusal;
import staircase.control.Schedule;
import staircase.control.TaskName;
import staircase.control.Version;
import staircase.explain.AnswerKeys;
import staircase.explain.EvidenceKeys;
import staircase.explain.Failure;
import staircase.explain.InputKeys;
import staircase.explain.OmissionKeys;
import staircase.explain.Steps;
import staircase.explain.SuggestionKeys;
import staircase.explain.steps.SolverSteps;
import staircase.expression.Expansion;
import staircase.expression.Problem;
import staircase.modular.Field;
import staircase.modular.Lifter;
import staircase.modular.Primes;
import staircase.number.Digest;
import staircase.poly.Polynomial;
import staircase.poly.PolynomialSystem;
import staircase.poly.Ring;
import staircase.read.Suggestions;
import staircase.read.script.ScriptReader;
import staircase.read.system.Reading;
import staircase.read.system.SystemReader;
import staircase.report.Report;
import staircase.result.Answer;
import staircase.result.Omission;
import staircase.solve.proof.IdealStudy;
import staircase.solve.proof.StepListener;
import staircase.solve.proof.Workspace;

/** One request being answered: its input and options, and the notes and steps that gather on the way. */
public final class Run {
    private final Question question;
    private final TaskName task;
    private final Options options;
    private final Workspace work;
    private final Progress progress;
    private final Consumer<Report> parts;
    private final Schedule schedule;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Steps steps = new Steps();
    private @Nullable Reading reading;

    public Run(Question question, TaskName task, Progress listener, Consumer<Report> parts, Schedule schedule) {
        this.question = question;
        this.task = task;
        options = new Options(task, question.options());
        progress = new Heartbeat(listener);
        this.parts = parts;
        this.schedule = schedule;
        notes.addAll(question.notes());
        work = new Workspace(
                progress, this::lifter, options::flag, wantsSteps() ? new SolverSteps(steps) : StepListener.NONE);
    }

    public TaskName task() {
        return task;
    }

    /** The record of what has been established and left out, from which the report takes its certainty. */
    public Workspace work() {
        return work;
    }

    public String input() {
        return question.input();
    }

    public Options options() {
        return options;
    }

    /** Hands on a finished part of the answer. */
    public void announce(Report part) {
        parts.accept(part);
    }

    public Progress progress() {
        return progress;
    }

    /**
     * A lifter on this run's threads. Its primes depend on the whole input and on every option, since any of them can
     * hold a number that a prime divides. Asking for the working alone changes nothing.
     */
    public Lifter lifter() {
        Digest digest = new Digest().add(input());
        for (Option option : Option.values()) {
            for (String value : option == Option.STEPS ? List.<String>of() : options.all(option)) {
                digest.add(option.key()).add(value);
            }
        }
        return new Lifter(new Primes(digest), progress, schedule);
    }

    /** The field that the options ask for, if they do. */
    public Optional<Field> field() {
        return option(Option.FIELD, SystemReader::field);
    }

    /** Reads the input as it was typed. */
    public Problem readProblem() {
        progress().begin("Reading");
        reading = ScriptReader.read(input(), field().orElse(null));
        Problem problem = reading.problem();
        if (problem.equations().isEmpty() && (!problem.parameters().isEmpty() || task != TaskName.SOLVE)) {
            throw Refusal.badInput("The input has no equations, and only ")
                    .followedBy(
                            TaskName.SOLVE,
                            " takes conditions alone, without parameters. Write an equation, such as x^2 + y^2 = 4.");
        }
        notes.addAll(problem.notes());
        String order = reading.options().get("order");
        if (options.imply(Option.ORDER, order) && !"grevlex".equals(order)) {
            note("The order is " + order + ", as the input says.");
        }
        // With parameters, the option would only lift a budget.
        boolean hasSolutions =
                problem.parameters().isEmpty() || !options.all(Option.AT).isEmpty();
        if (hasSolutions && options.imply(Option.REAL, reading.options().get("real"))) {
            note("Only real solutions are listed, as the input asks.");
        }
        return problem;
    }

    /** The task's answer, or its refusal, with any likelier readings of the input. */
    public Report suggesting(Function<Run, Report> answer) {
        Suggestions suggestions = new Suggestions(question.task(), input(), field().orElse(null));
        Report report;
        try {
            report = answer.apply(this);
        } catch (IdealStudy.FormRefused form) {
            Refusal refusal = Failure.refusal(form);
            throw refusal.suggesting(suggestions.after(refusal));
        } catch (Refusal refusal) {
            throw refusal.suggesting(suggestions.after(refusal));
        }
        return reading == null
                ? report
                : Report.builder()
                        .all(report)
                        .all(SuggestionKeys.of(suggestions.after(reading)))
                        .build();
    }

    /** Reads the input as a polynomial system, which may have parameters. */
    private PolynomialSystem readSystem() {
        Problem problem = readProblem();
        try {
            return Expansion.of(problem, progress);
        } catch (Refusal refusal) {
            throw Expansion.ifPolynomial(problem, progress).isPresent()
                    ? refusal
                    : refusal.followedBy(" Or use ")
                            .followedBy(
                                    TaskName.SOLVE, ", which takes fractions, roots, angles and constants as typed.");
        }
    }

    /** Reads the input for a task that works on the equations alone, and takes no parameters. */
    public PolynomialSystem readEquations() {
        PolynomialSystem system = readSystem();
        if (system.parameterCount() > 0) {
            throw Refusal.badInput("")
                    .followedBy(task, " takes no parameters. Use ")
                    .followedBy(
                            TaskName.CASES,
                            ", or list " + String.join(", ", system.parameters()) + " among the variables.");
        }
        if (!system.conditions().isEmpty()) {
            work.omit(Omission.CONDITIONS_OUTSIDE_TASK);
        }
        return system;
    }

    /** The polynomial that an option gives, if it is set. */
    public Optional<Polynomial> polynomial(Option option, Ring ring) {
        return option(option, text -> SystemReader.expression(text, ring, this::note));
    }

    /** The value of an option that is set, from a reader of its text. */
    public <T> Optional<T> option(Option option, Function<String, T> reader) {
        return options.text(option).map(text -> read(option, text, reader));
    }

    /** Reads one value of an option, and names the option in any refusal. */
    public static <T> T read(Option option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (Refusal refusal) {
            throw refusal.inOption(option.flag());
        }
    }

    public void note(String note) {
        notes.add(note);
    }

    public boolean wantsSteps() {
        return options.flag(Option.STEPS);
    }

    public Steps steps() {
        return steps;
    }

    /** The whole report on a polynomial system: the keys that all reports have, around the task's own {@code answer}. */
    public Report report(PolynomialSystem system, Report.Builder answer) {
        return report(
                system.ring().field(),
                system.variables(),
                InputKeys.expanded(system).all(answer.build()));
    }

    /** The same on a problem, for an {@code answer} that says how it was read. */
    public Report report(Problem problem, Report.Builder answer) {
        return report(problem.field(), problem.variables(), answer);
    }

    /** The same on any input. */
    public Report report(Field field, List<String> variables, Report.Builder answer) {
        return report(
                field,
                variables,
                answer.all(EvidenceKeys.of(work.evidence(), field, false)),
                EvidenceKeys.notes(work.evidence()),
                work.omitted());
    }

    /** The same for the solver's answer, which brings its own evidence and omissions. */
    public Report report(Answer answer, Report.Builder keys) {
        Field field = answer.problem().field();
        return report(
                field,
                answer.problem().variables(),
                keys.all(EvidenceKeys.of(
                        answer.evidence(), field, answer.reduction().rewritten())),
                Stream.concat(EvidenceKeys.notes(answer.evidence()).stream(), AnswerKeys.notes(answer).stream())
                        .toList(),
                answer.omitted());
    }

    private Report report(
            Field field, List<String> variables, Report.Builder answer, List<String> ownNotes, List<Omission> omitted) {
        OmissionKeys omissions = new OmissionKeys(omitted, task, field);
        Report.Builder report = Report.builder()
                .count("format", Report.FORMAT)
                .text("version", Version.NUMBER)
                .text("task", task.toString())
                .text("field", field.toString())
                .texts("variables", variables)
                .all(answer.build())
                .parts("omitted", omissions.entries())
                .texts(
                        "notes",
                        Stream.of(List.copyOf(notes), ownNotes, omissions.notes())
                                .flatMap(List::stream)
                                .distinct()
                                .toList());
        return (wantsSteps() ? report.parts("steps", steps.all()) : report).build();
    }
}
