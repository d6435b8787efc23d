/** What names can mean in the model of a file. It carries no promise: any release may change it. */
package org.cascadelang.lang.frontend.scoping;
