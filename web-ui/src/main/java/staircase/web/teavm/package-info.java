/** Repairs to the class library of TeaVM, made while it compiles. */
package staircase.web.teavm;
