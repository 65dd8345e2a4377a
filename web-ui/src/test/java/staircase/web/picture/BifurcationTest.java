package staircase.web.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class BifurcationTest {
    /** Heights as shares of the picture's. */
    private static List<Double> heights(double... shares) {
        return DoubleStream.of(shares).mapToObj(share -> share * Figure.HEIGHT).toList();
    }

    @Test
    void theTwoArmsOfAParabolaKeepTheirPlacesHoweverFarApartTheyAre() {
        for (double half = 0.01; half < 0.5; half += 0.01) {
            assertEquals(0, Bifurcation.turn(heights(0.5 - half, 0.5 + half), heights(0.49 - half, 0.51 + half)));
        }
    }

    @Test
    void aBranchThatRunsOffToAPoleKeepsItsPlace() {
        assertEquals(0, Bifurcation.turn(heights(-1, 0.6), heights(-20, 0.62)));
    }

    @Test
    void anAngleThatPassesFromBottomToTopTurnsTheOthersRound() {
        assertEquals(1, Bifurcation.turn(heights(0.5, 0.85), heights(0.15, 0.51)));
        assertEquals(2, Bifurcation.turn(heights(0.15, 0.4, 0.6), heights(0.39, 0.59, 0.85)));
    }
}
