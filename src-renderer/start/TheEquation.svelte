<script lang="ts">
  import { link } from '../app/route.svelte';
</script>

<section class="card" aria-label="The equation">
  <!-- Not typeset by KaTeX, which the first screen need not wait for. -->
  <p class="equation"><i>u<sub>tt</sub></i> − Δ<i>u</i> = <i>f</i>(<i>u</i>)</p>
  <div class="grow stack">
    <p>
      KG Lab solves this equation in one to three dimensions, also with damping, driven walls, and several or complex
      fields. New here? Follow <a href={link('help', 'first-study')}>a first study</a>.
    </p>
    <p class="muted small">
      Its main method is the corrected Lie splitting of Buyang Li, Katharina Schratz and Franco Zivcovich,
      <a href={link('help', 'paper')}>
        <cite>A second-order low-regularity correction of Lie splitting for the semilinear Klein–Gordon equation</cite>
      </a>, arXiv:2203.15539.
    </p>
  </div>
</section>

<style>
  section {
    display: flex;
    align-items: center;
    gap: 28px;
    padding: 12px 20px 12px 28px;
  }
  .stack {
    gap: 4px;
  }
  .equation {
    font:
      25px 'Latin Modern Math',
      'STIX Two Text',
      'Times New Roman',
      serif;
    white-space: nowrap;
  }
  sub {
    font-size: 0.62em;
  }
</style>
