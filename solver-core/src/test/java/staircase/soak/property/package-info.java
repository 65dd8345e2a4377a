/**
 * What must be true of every answer. Each {@link staircase.soak.property.Property} sees only the reports, their text and
 * their exports, and takes its expected values from the case's own trees, from another request or from another program.
 */
package staircase.soak.property;
