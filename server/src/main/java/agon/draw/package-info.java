/**
 * Pictures of arenas, Zielonka trees and strategy memories. A report becomes a {@link agon.draw.Picture}, ELK gives it
 * a {@link agon.draw.Layout}, and a {@link agon.draw.Format} writes both down. Nothing here knows the protocol.
 */
package agon.draw;
