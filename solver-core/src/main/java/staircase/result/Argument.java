package staircase.result;

/** A proof, or a part of one, that was carried through. The manual's page on methods has each in full. */
public enum Argument {
    /** Every step of the method is exact, so it needs no proof afterwards. */
    EXACT_METHOD,
    /** Nothing was lifted, since the field is finite. */
    FINITE_FIELD,
    /** A Gröbner basis of the homogenised equations was verified. */
    VERIFIED_BASIS,
    /** The dimension: Krull's theorem from below, and the top forms modulo a prime from above. */
    DIMENSION_BY_TOP_FORMS,
    /** The dimension: Krull's theorem from below, and verified members of the ideal from above. */
    DIMENSION_BY_MEMBERS,
    /** The derivation of 1 = 0 was verified. */
    CONTRADICTION,
    /** The solutions were substituted, and they reach the degree modulo a prime, which is an upper bound. */
    SOLUTIONS_BY_DEGREE_BOUND,
    /** The solutions were substituted, and verified members of the ideal allow no more. */
    SOLUTIONS_BY_MEMBERS,
    /** The solutions were substituted, and reach an upper bound with the verified multiplicities of the multiple ones. */
    SOLUTIONS_BY_MULTIPLE_PART,
    /** The solutions were substituted, and Hermite's form on a verified basis counts them. */
    SOLUTIONS_BY_HERMITE_FORM,
    /** The components are prime, contain the equations and cover their solutions. */
    PRIME_COMPONENTS,
    /** The real solutions were sampled over every open cell. */
    REAL_CELLS,
    /** The zeros of the denominators were removed by saturation. */
    SATURATION,
    /** The basis of a finite radical vanishes on the solutions, and leaves as many monomials. */
    RADICAL_OF_POINTS,
    /** The radical is the intersection of the components' primes. */
    RADICAL_OF_PRIMES,
    /** Each part of a split by fibres contains the ideal. */
    FIBRE_PARTS,
    /** The elimination theorem was applied to an exact basis. */
    ELIMINATION,
    /** A long division was made exactly. */
    DIVISION,
    /** A normal form was taken by an exact basis. */
    NORMAL_FORM,
    /** The cofactors were multiplied out. */
    COFACTORS
}
