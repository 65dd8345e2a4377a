package staircase.web.view;

import java.util.List;
import staircase.web.dom.El;

/** The staircase, fibres and basis of a point set. */
final class PointsView implements View {
    @Override
    public List<El> draw(Answer answer) {
        return List.of(
                PointSetFigures.of(answer), El.of("pre").text(answer.report().toString()));
    }
}
