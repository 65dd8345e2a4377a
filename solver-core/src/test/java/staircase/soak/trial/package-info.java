/** What generators and properties share: a case, the requests that are made for it, and what is found. */
package staircase.soak.trial;
