package staircase.eliminant;

import staircase.poly.Univariate;

/** The factors that make a coefficient and a reducer's leading coefficient equal; {@code own} is the paper's μ. */
record Multipliers(Univariate own, Univariate other) {
    /** The least such factors in K[z]. */
    static Multipliers of(Univariate coefficient, Univariate lead) {
        if (coefficient.degree() == 0 || lead.degree() == 0) {
            return new Multipliers(lead, coefficient);
        }
        Univariate common = coefficient.gcd(lead).primitive();
        return common.degree() == 0
                ? new Multipliers(lead, coefficient)
                : new Multipliers(lead.divide(common), coefficient.divide(common));
    }
}
