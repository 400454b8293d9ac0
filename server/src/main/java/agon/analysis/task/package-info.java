/** What a family of games is asked, and what it must offer. The families depend on this, and it on none of them. */
package agon.analysis.task;
