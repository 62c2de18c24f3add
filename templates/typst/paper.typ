#import "style.typ": *
#set document(date: none)
#set page(
  paper: "a4",
  margin: (left: 16mm, right: 24mm, top: 12mm, bottom: 18mm),
  footer-descent: 3mm,
  footer: footer(<% if own_style %>context student().heading<% else %>auto<% endif %>),
)
#show: typography
<% if not own_layout %>
#usual-glyphs()
<% endif %>

<% if not cartouche_in_body %>
<% include "cartouche.typ" %>
<% endif %>

<< body >>
