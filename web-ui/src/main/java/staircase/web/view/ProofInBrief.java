package staircase.web.view;

import staircase.report.reader.ReportReader;

/** What "proved" means for a report, in a sentence that needs no algebra. The exact argument is its {@code proof}. */
final class ProofInBrief {
    private ProofInBrief() {}

    static String of(ReportReader report) {
        return switch (report.task().orElseThrow()) {
            case DIVIDE -> "The division was done with exact numbers, so nothing was rounded.";
            case MEMBER ->
                report.division().hasCofactors()
                        ? "The polynomial was written as a sum of multiples of the equations, and that sum was multiplied out."
                        : "The equations were rewritten so that dividing by them leaves 0 for the ideal's members and for nothing else.";
            case ELIMINATE -> "These equations follow from yours, by adding multiples of them with nothing rounded.";
            case GROEBNER ->
                "These polynomials have the same solutions as your equations, which was checked without rounding.";
            default -> ofSolutions(report);
        };
    }

    private static String ofSolutions(ReportReader report) {

        if (report.isInconsistent() && report.reduction().isEmpty()) {
            return "Adding multiples of the equations to each other gives 1 = 0, so no numbers can satisfy them all.";
        }
        if (report.isFinite() && report.hasSolutions()) {
            return "Each solution was shown to satisfy the equations exactly, with no rounding, and a count shows that none is missing.";
        }
        return "Each claim was worked out or checked with exact numbers, so none rests on rounding or on chance.";
    }
}
