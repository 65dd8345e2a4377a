package staircase.web.view;

import java.util.List;
import staircase.web.dom.El;

/** A system split by the sizes of its fibres. */
final class FibresView implements View {
    @Override
    public List<El> draw(Answer answer) {
        return List.of(El.of("pre").text(answer.report().toString()));
    }
}
