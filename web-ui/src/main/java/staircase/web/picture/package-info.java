/** Pictures in SVG. They use floating point to place things, and never decide an answer. */
package staircase.web.picture;
