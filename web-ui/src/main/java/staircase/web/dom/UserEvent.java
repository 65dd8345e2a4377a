package staircase.web.dom;

import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;

/** The parts of keyboard, pointer and wheel events that the page uses. */
public interface UserEvent extends Event {
    @JSProperty
    String getKey();

    @JSProperty
    boolean isCtrlKey();

    @JSProperty
    boolean isMetaKey();

    @JSProperty
    double getClientX();

    @JSProperty
    double getClientY();

    @JSProperty
    double getDeltaY();

    @JSProperty
    int getButtons();
}
