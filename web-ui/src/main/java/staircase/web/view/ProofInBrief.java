package staircase.web.view;

import staircase.report.Report;

/** What "proved" means for a report, in a sentence that needs no algebra. The exact argument is its {@code proof}. */
public final class ProofInBrief {
    private ProofInBrief() {}

    public static String of(Report report) {
        return switch (report.text("task")) {
            case "divide" -> "The division was done with exact numbers, so nothing was rounded.";
            case "member" ->
                report.has("cofactors")
                        ? "The polynomial was written as a sum of multiples of the equations, and that sum was multiplied out."
                        : "The equations were rewritten so that dividing by them leaves 0 for the ideal's members and for nothing else.";
            case "eliminate" -> "These equations follow from yours, by adding multiples of them with nothing rounded.";
            case "groebner" ->
                "These polynomials have the same solutions as your equations, which was checked without rounding.";
            default -> ofSolutions(report);
        };
    }

    private static String ofSolutions(Report report) {
        String status = report.has("status") ? report.text("status") : "";
        if (status.equals("inconsistent") && !report.has("reduction")) {
            return "Adding multiples of the equations to each other gives 1 = 0, so no numbers can satisfy them all.";
        }
        if (status.equals("finite") && report.has("solutions")) {
            return "Each solution was shown to satisfy the equations exactly, with no rounding, and a count shows that none is missing.";
        }
        return "Each claim was worked out or checked with exact numbers, so none rests on rounding or on chance.";
    }
}
