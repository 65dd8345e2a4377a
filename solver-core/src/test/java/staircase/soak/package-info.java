/**
 * The soak: random problems go to the solver as a black box, and every answer is tested against a list of properties.
 * {@code bin/soak} runs it for some minutes, and {@code docs/testing.md} describes it.
 */
package staircase.soak;
