/** The benchmarks that bin/bench runs. Each section prints Markdown tables, for docs/performance.md. */
@NullMarked
package staircase.bench;

import org.jspecify.annotations.NullMarked;
