package staircase.web.view;

import java.util.List;
import staircase.web.dom.El;

/** Ma's eliminant, with a basis for each of its parts. */
final class EliminantView implements View {
    @Override
    public List<El> draw(Answer answer) {
        return List.of(El.of("pre").text(answer.report().toString()));
    }
}
