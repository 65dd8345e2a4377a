/** Assembles the static site and the one-file version. Runs on the JVM, during the build. */
package staircase.web.site;
