package staircase.web.view;

import java.util.List;
import staircase.control.TaskName;
import staircase.web.dom.El;

/** Draws what is a task's own in its report. {@link Frame} adds the summary, certainty, notes and working. */
interface View {
    List<El> draw(AnsweredQuery answer);

    static View of(TaskName task) {
        return switch (task) {
            case SOLVE -> new SolveView();
            case RUR -> new RurView();
            case PUR -> new PurView();
            case GROEBNER -> new GroebnerView();
            case DIVIDE, MEMBER -> new DivisionView();
            case ELIMINATE -> new EliminateView();
            case HERMITE -> new HermiteView();
            case POINTS -> new PointsView();
            case FIBRES -> new FibresView();
            case ELIMINANT -> new EliminantView();
            case CASES -> new CasesView();
        };
    }
}
