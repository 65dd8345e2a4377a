package staircase.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvidenceTest {
    @Test
    void nothingIsProvedWithoutAnArgument() {
        assertEquals(Optional.empty(), Evidence.NONE.certainty());
        assertEquals(
                Optional.of(Evidence.Certainty.PROVED),
                Evidence.NONE.with(Argument.DIVISION).certainty());
    }

    @ParameterizedTest
    @EnumSource(Doubt.class)
    void noArgumentOutweighsADoubt(Doubt doubt) {
        Evidence evidence = Evidence.NONE.with(doubt);
        for (Argument argument : Argument.values()) {
            evidence = evidence.with(argument);
            assertEquals(Optional.of(Evidence.Certainty.PROBABLE), evidence.certainty());
        }
    }

    @Test
    void onlyDoubtsAboutConstantsAreBeyondMoreWork() {
        assertTrue(Evidence.NONE.withApproximated(List.of()).isNumerical());
        assertTrue(Evidence.NONE.with(Doubt.GUESSED).isNumerical());
        assertFalse(Evidence.NONE.with(Doubt.UNPROVED).with(Doubt.UNDECIDED).isNumerical());
    }

    @Test
    void anArgumentThatIsMadeTwiceKeepsItsFirstPlace() {
        Evidence evidence = Evidence.NONE
                .with(Argument.SATURATION)
                .with(Argument.REAL_CELLS)
                .with(Argument.SATURATION);
        assertEquals(List.of(Argument.SATURATION, Argument.REAL_CELLS), evidence.arguments());
    }
}
