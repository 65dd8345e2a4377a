/** A report as a file for another program. Plain Java, with no browser in it. */
package staircase.web.export;
