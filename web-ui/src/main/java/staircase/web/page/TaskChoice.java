package staircase.web.page;

import java.util.List;
import java.util.Optional;
import staircase.control.TaskName;

/** The words with which the page offers a task: a plain name and a line of help. */
record TaskChoice(TaskName task, String label, String help) {
    /** In the order of the menu. */
    static final List<TaskChoice> ALL = List.of(
            new TaskChoice(TaskName.SOLVE, "All solutions", "Every real and complex solution, with its multiplicity."),
            new TaskChoice(
                    TaskName.GROEBNER, "Gröbner basis", "The same ideal in its simplest form, with its staircase."),
            new TaskChoice(
                    TaskName.DIVIDE, "Divide a polynomial", "Long division by the equations, in the order written."),
            new TaskChoice(
                    TaskName.MEMBER,
                    "Is it in the ideal?",
                    "Whether a polynomial is a sum of multiples of the equations, and of which."),
            new TaskChoice(
                    TaskName.ELIMINATE,
                    "Eliminate variables",
                    "The equations in some variables alone, such as the implicit equation of a curve."),
            new TaskChoice(
                    TaskName.RUR,
                    "Solutions as fractions (RUR)",
                    "One polynomial whose roots stand for the solutions, and a fraction for each variable."),
            new TaskChoice(
                    TaskName.PUR,
                    "Solutions as polynomials (PUR)",
                    "One polynomial whose roots stand for the solutions, and a polynomial for each variable."),
            new TaskChoice(
                    TaskName.HERMITE,
                    "Count without solving (Hermite)",
                    "A matrix whose rank counts the solutions and whose signature counts the real ones."),
            new TaskChoice(
                    TaskName.CASES,
                    "Cases for parameters",
                    "How the solutions depend on the names in a line such as \"parameters: a, b\"."),
            new TaskChoice(
                    TaskName.FIBRES,
                    "Split by fibres",
                    "Groups the solutions by how many lie over each value of the smaller variables."),
            new TaskChoice(
                    TaskName.ELIMINANT,
                    "One variable alone (eliminant)",
                    "The equation for the last variable alone, and a basis for each of its parts."),
            new TaskChoice(
                    TaskName.POINTS,
                    "Ideal of the points",
                    "The polynomials that vanish on the points, and the terms that the points can tell apart."));

    static Optional<TaskChoice> named(String name) {
        return ALL.stream().filter(choice -> choice.name().equals(name)).findFirst();
    }

    /** The name in a query. */
    String name() {
        return task.toString();
    }

    List<OptionChoice> options() {
        return OptionChoice.of(task);
    }
}
