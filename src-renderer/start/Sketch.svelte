<script lang="ts">
  import { groupColour } from '@shared/figures/palette';

  /** A drawing of the idea: three groups of predictors around a response. */
  const CENTRE = [150, 96];
  const ISLANDS = [
    { x: 56, y: 58, members: 5 },
    { x: 246, y: 50, members: 4 },
    { x: 208, y: 150, members: 3 },
  ].map(({ x, y, members }, index) => {
    const radius = 9 + 4 * members;
    const points = Array.from({ length: members }, (_, member) => {
      const angle = (2 * Math.PI * member) / members + index - 1.2;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    const edges = points.flatMap((from, at) => points.slice(at + 1).map((to) => `M${from}L${to}`)).join('');
    const reach = 1 - (radius + 15) / Math.hypot(x - CENTRE[0], y - CENTRE[1]);
    const spoke = `M${CENTRE}l${(x - CENTRE[0]) * reach},${(y - CENTRE[1]) * reach}`;
    return { x, y, radius, points, edges, spoke, colour: groupColour(index + 1) };
  });
</script>

<svg viewBox="0 0 300 192" width="300" aria-hidden="true">
  {#each ISLANDS as { x, y, radius, points, edges, spoke, colour } (colour)}
    <path d={spoke} stroke="var(--control)" stroke-dasharray="2 4" stroke-linecap="round" />
    <circle cx={x} cy={y} r={radius + 15} fill={colour} opacity="0.11" />
    <path d={edges} stroke={colour} opacity="0.5" />
    {#each points as [cx, cy], member (member)}<circle {cx} {cy} r="6" fill={colour} />{/each}
  {/each}
  <circle cx="84" cy="154" r="4" fill="var(--border-strong)" />
  <circle cx="110" cy="168" r="4" fill="var(--border-strong)" />
  <circle cx="152" cy="24" r="4" fill="var(--border-strong)" />
  <circle cx={CENTRE[0]} cy={CENTRE[1]} r="15" fill="var(--text)" />
  <text x={CENTRE[0]} y={CENTRE[1] + 4} text-anchor="middle" fill="var(--bg)" font-weight="600" font-size="14">y</text>
</svg>
