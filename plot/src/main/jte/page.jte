@import org.shoalmse.plot.internal.page.Page
@import org.shoalmse.plot.internal.page.Part
@import org.shoalmse.plot.internal.tables.Tidy
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
  <title>${page.title()}</title>
  $unsafe{"<style>" + Page.resource("page.css") + "</style>"}
</head>
<body>
<main>
  <h1>${page.title()}</h1>
  <p class="subtitle">${page.subtitle()}</p>
  @for(Part part : page.parts())
    @if(part instanceof Part.Heading heading)
      <h2>${heading.text()}</h2>
    @elseif(part instanceof Part.Lead lead)
      <p class="lead">${lead.text()}</p>
    @elseif(part instanceof Part.Paragraph paragraph)
      <p>${paragraph.text()}</p>
    @elseif(part instanceof Part.Warning warning)
      <p class="warning">${warning.text()}</p>
    @elseif(part instanceof Part.Listing listing)
      <div class="scroll"><table>
        <thead><tr>
          @for(int column = 0; column < listing.table().columns().size(); column++)
            <th scope="col" class="${listing.table().isNumeric(column) ? "number" : null}">${listing.table().columns().get(column).replace('_', ' ')}</th>
          @endfor
        </tr></thead>
        <tbody>
          @for(java.util.List<Object> row : listing.table().rows())
            <tr>
              @for(Object cell : row)
                <td class="${cell instanceof Number ? "number" : null}">${Tidy.shown(cell)}</td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table></div>
    @elseif(part instanceof Part.Picture picture)
      <figure>
        <img src="${picture.source()}" width="${picture.width()}" alt="${picture.figure().title()}">
        @if(!picture.figure().name().isEmpty())
          <figcaption>figures/${picture.figure().name()}: .png, .svg, .pdf and .csv</figcaption>
        @endif
      </figure>
    @elseif(part instanceof Part.Code code)
      <details><summary>${code.summary()}</summary><pre>${code.text()}</pre></details>
    @elseif(part instanceof Part.Explorer explorer)
      <section id="explorer" data-results="${explorer.json()}">
        <p class="controls">
          <label>Scenario <select id="scenario"></select></label>
          <label>Stock <select id="stock"></select></label>
        </p>
        <div class="scroll"><table id="scores"></table></div>
        <p class="note">Choose a heading to sort by it. A value in bold with ✗ misses its limit. One with † has undefined years.</p>
        <p class="controls">
          <label>Across <select id="x"></select></label>
          <label>Up <select id="y"></select></label>
        </p>
        <svg id="chart" viewBox="0 0 900 520" role="img" aria-label="Trade-off between the two chosen metrics"></svg>
        <p class="note">Bars are 95% Monte Carlo intervals. Filled points are the Pareto set, and dashed lines are limits. Where a name has no room, the point shows its number in the table.</p>
        <noscript><p>This part needs JavaScript. Its numbers are in performance.csv.</p></noscript>
      </section>
      $unsafe{"<script>" + Page.resource("explorer.js") + "</script>"}
    @endif
  @endfor
</main>
</body>
</html>
