package staircase.web.view;

import java.util.List;
import staircase.web.dom.El;

/** The branches of a system with parameters. */
final class CasesView implements View {
    @Override
    public List<El> draw(Answer answer) {
        return List.of(El.of("pre").text(answer.report().toString()));
    }
}
