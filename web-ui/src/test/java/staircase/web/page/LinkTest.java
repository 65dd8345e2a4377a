package staircase.web.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import staircase.web.engine.Query;

class LinkTest {
    private static final Query SAMPLE =
            Query.of("cases", "α*x^2 + 1 = 0\n").plus("separating", "x").plus("separating", "x + y");

    /** Links of version 1 are out in the world: this must hold in every release. */
    @Test
    void aLinkOfVersion1Opens() throws Link.Unreadable {
        assertEquals(
                SAMPLE,
                Link.decode(
                        "v=1&input=%CE%B1%2Ax%5E2%20%2B%201%20%3D%200%0A&separating=x&separating=x%20+%20y&task=cases"));
    }

    @Test
    void aLinkThatIsCutShortAnywhereIsRefused() {
        String link = Link.encode(SAMPLE);
        for (int length = 0; length < link.length(); length++) {
            String cut = link.substring(0, length);
            assertThrows(Link.Unreadable.class, () -> Link.decode(cut), cut);
        }
    }

    @Test
    void aLaterVersionIsNamedAsSuch() {
        assertTrue(assertThrows(Link.Unreadable.class, () -> Link.decode("v=2&anything"))
                .getMessage()
                .contains("newer"));
    }

    @Test
    void bytesThatAreNotUtf8AreRefused() {
        assertThrows(Link.Unreadable.class, () -> Link.decode("v=1&input=x%B2&task=solve"));
    }

    @Property(seed = "1")
    void anyTextSurvives(@ForAll String input, @ForAll String name, @ForAll String value) throws Link.Unreadable {
        Query query = Query.of("solve", input).plus(name, value);
        assertEquals(query, Link.decode(Link.encode(query)));
    }

    @Property(seed = "1", tries = 5000)
    void aDamagedLinkIsReadConsistentlyOrRefusedWithAWayOn(@ForAll("damagedLinks") String link) throws Link.Unreadable {
        Query query;
        try {
            query = Link.decode(link);
        } catch (Link.Unreadable refused) {
            assertTrue(refused.getMessage().startsWith("This link"));
            return;
        }
        assertEquals(query, Link.decode(Link.encode(query)));
    }

    @Provide
    Arbitrary<String> damagedLinks() {
        String link = Link.encode(SAMPLE);
        List<String> pieces = List.of("", "%", "%F", "%FF", "%00", "&", "=", "&task=solve", "v=1", "é", "\uD800", "#");
        return Arbitraries.integers()
                .between(0, link.length())
                .tuple2()
                .flatMap(cut -> Arbitraries.of(pieces)
                        .list()
                        .ofMaxSize(3)
                        .map(put -> link.substring(0, cut.get1()) + String.join("", put) + link.substring(cut.get2())));
    }
}
