/**
 * What Cascade's own front ends need of the language: evaluating, solving and formatting a file. This package and
 * those below it carry no promise: any release may change them.
 */
package org.cascadelang.lang.frontend;
