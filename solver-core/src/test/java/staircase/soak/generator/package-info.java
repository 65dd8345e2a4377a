/**
 * Random problems. Each {@link staircase.soak.generator.Generator} writes one kind of equation around a planted point,
 * and conditions and options are then added to every kind alike.
 */
package staircase.soak.generator;
