<%# One macro a kind of block. `stays` asks for no page break after it. %>

<% macro optional(value) %><% if value %>[<< value >>]<% else %>none<% endif %><% endmacro %>
<%# The line holds about 90 digits. What is estimated at more than 60 is measured, and shrunk if need be. %>
<% set surely_fits = 60 / zoom %>
<% macro wide(width) %><% if width > surely_fits %>true<% else %>false<% endif %><% endmacro %>
<% macro flag(value) %><% if value %>true<% else %>false<% endif %><% endmacro %>
<% macro cells(row, count) %><% for rank in range(count) %><% set cell = row[rank] | default(()) %><% if cell is tall %>tall<% endif %>[<< cell >>], <% endfor %><% endmacro %>
<% macro image_of(picture) %>image("<< picture | file_name >>", width: << "%.2f" | format(picture.width_mm) | safe >>mm)<% endmacro %>

<% macro scaled(drawing, ratio) %><% if ratio == 1 %><< drawing | drawing >><% else %>scale(<< "%.2f" | format(100 * ratio) | safe >>%, reflow: true, << drawing | drawing >>)<% endif %><% endmacro %>

<% macro together(source, first, last) %>
#[#set block(<% if last %>breakable: false<% else %>sticky: true<% endif %>)
<< source >>]
<% endmacro %>

<% macro heading(block, stays) %>
#<% if block.level == 1 %>part<% else %>subtitle<% endif %>([<< block.text >>], << optional(block.points) >>, << flag(stays) >>)
<% endmacro %>

<% macro paragraph(block, stays) %>
#paragraph([<< block.text >>], <% if block.small %>0.9em<% else %>1em<% endif %>, << flag(block.indented) >>, << flag(stays) >>)
<% endmacro %>

<% macro bullets(block, stays) %>
#<% if block.columns > 1 %>options(<< block.columns | safe >>, <% else %>bullets(<% endif %><< flag(block.indented) >>, << flag(block is options) >>,
<% for item in block.items %>
  [<< block.markers[loop.index0] | default("–") >>], [<< item >>],
<% endfor %>
)
<% endmacro %>

<% macro equations(block, stays) %>
#equations(<% for item in block.items %>formula(<< item | math >>, << wide(item | unbreakable_width) >>), <% endfor %>)
<% endmacro %>

<% macro before_long_table() %><% endmacro %>

<% macro table(block, stays) %>
<% set count = block.align | length %>
<% set head = 1 if block.header else 0 %>
<% set placed = none if own_layout or not block.rows else block | placed %>
<% if placed %>
#placed-table((<< placed.widths | mm >>,), (<< placed.heights | mm >>,), << flag(head) >>, << optional(block.caption) >>, {
<< placed | cells >>
})
<% elif block.rows %>
#data-table(<< block.align | quoted >>, (<% if head %><< cells(block.rows[0], count) >><% endif %>), << optional(block.caption) >>, << wide(block | table_width) >>, << flag(block is long) >>, (
<% for row in block.rows[head:] %>
  << cells(row, count) >>
<% endfor %>
)<% if not own_style %>, widths: << block | widths(zoom) >><% endif %>)
<% endif %>
<% endmacro %>

<% macro figure(block, stays) %>
#illustration(<< scaled(block.drawing, block.scale) >>, << optional(block.caption) >>)
<% endmacro %>

<% macro picture(block, stays) %>
#illustration(fit(<< image_of(block) >>), << optional(block.caption) >>)
<% endmacro %>

<% macro question(block, stays) %>
#question([<< block.label >>], [<< block.text >>], << optional(block.points) >>, << flag(stays) >>)
<% endmacro %>

<%# Written dozens of times a copy, so it calls no other macro. %>
<% macro worked(block, stays) %>
<% set calculation = block.formula or block.numbers or block.result or block.points %>
<% if block.reason %>
#reason([<< block.reason >>], << flag(calculation) >>)
<% endif %>
<% if calculation %>
<% if stays %>#[#set block(sticky: true)
<% endif %>#worked(
<% if block.formula %>
  step(<< block.formula | math >>, <% if block.formula | unbreakable_width > surely_fits %>true<% else %>false<% endif %>),
<% else %>
  none,
<% endif %>
<% if block.numbers %>
  step("AN\u{a0}: " + << block.numbers | math >>, <% if block.numbers | unbreakable_width + 5 > surely_fits %>true<% else %>false<% endif %>),
<% else %>
  none,
<% endif %>
<% if block.result %>
  fit(<% if block.boxed %>answer<% else %>box<% endif %>[<< block.result | rigid >>], width: line-width - indent, needed: <% if block.result is not wordy and block.result | width > surely_fits %>true<% else %>false<% endif %>),
<% else %>
  none,
<% endif %>
  <% if block.points %>[<< block.points >>]<% else %>none<% endif %>,
)<% if stays %>]<% endif %>

<% endif %>
<% endmacro %>

<% macro placed_lines(lines) %>
<% for line in lines %>
  sheet-line(<< (line.x, line.y, line.room) | mm >>, << line.size | safe >>pt, << line.align | safe >>, << flag(line.fits and not own_layout) >>)[<< line.text >>]
<% endfor %>
<% endmacro %>

<% macro placed_page(page) %>
<% for band in page.bands %>
  sheet-band(<< band | mm >>)
<% endfor %>
  sheet-frames(
<% for field in page.fields %>
    (<< field.rect | mm >>),
<% endfor %>
  )
<% for sketch in page.sketches %>
  place(dx: << sketch.rect[:1] | mm >>, dy: << sketch.rect[1:2] | mm >>, << scaled(sketch.drawing, (sketch.rect.width / sketch.drawing.box.width) | round(3)) >>)
<% endfor %>
<< placed_lines(page.lines) >>
<% endmacro %>

<% macro answer_sheet(pages, own_sheet, title) %>
<% if own_sheet %>
#to-front-page()
<% endif %>
<% for boxes, head in pages %>
#sheet-page([<< title >>], << boxes | literal >>, {
<% for rect, modules in head.squares %>
  sheet-square(<< rect | mm >>, << modules | length | safe >>, "<< modules | svg_path >>")
<% endfor %>
<< placed_lines(head.lines) >>
})
<% endfor %>
<% endmacro %>

<%# The boxes as rows, with no marks for a scanner. They print only if a teacher's file changes one of these two. %>
<% macro answer_boxes(block, stays) %>
<% for box in block.boxes %>
#answer-row([<< box.label >>], [<< box.prompt >>], unit: << optional(box.unit) >>,
<% if box.drawing %>
  under: field(auto, body: fit(<< box.drawing | drawing >>, width: line-width - 4mm, height: 200mm)),
<% elif box.options and box.options | map("width") | sum <= 36 %>
  beside: pad(y: 1.5mm, { set par(leading: 2mm); (<% for option in box.options %>tick[<< option >>], <% endfor %>).join(h(5mm, weak: true) + sym.zws) }),
<% elif box.options %>
  under: pad(left: 13mm, grid(columns: (5.1mm, 1fr), row-gutter: 1.5mm, <% for option in box.options %>tick[], [<< option >>], <% endfor %>)),
<% elif box.lines > 1 %>
  under: field(<< ([box.lines, 25] | min * 8) | safe >>mm),
<% else %>
  beside: field(9mm),
<% endif %>
)
<% endfor %>
#v(2mm, weak: true)
<% endmacro %>

<% macro new_sheet(block, stays) %>
#new-sheet[<< block.title >>]
<% endmacro %>
