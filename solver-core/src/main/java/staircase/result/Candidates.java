package staircase.result;

import java.util.Optional;
import staircase.reduction.back.Selection;
import staircase.rur.Representation;

/**
 * The finitely many solutions of a reduced system, sorted into the true ones and the rest.
 *
 * @param rur missing if constants were approximated, since each approximation has its own
 */
public record Candidates(Selection selection, Optional<Representation> rur) {}
