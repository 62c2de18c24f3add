#import "style.typ": *
#set document(date: none)
#set page(
  paper: "a4",
  margin: (left: 16mm, right: 24mm, top: 15mm, bottom: 21mm),
  footer-descent: 5mm,
  footer: footer(
    [<< cartouche.title >><% if cartouche.title and cartouche.kind %> · <% endif %><< cartouche.kind >>],
    [<% if paper.name %>#box[<< paper.name >>]<% else %>Nom~: #blank(40mm)<% endif %><% if paper.code %> · #strong[<< paper.code >>]<% endif %>],
  ),
)
#show: typography

<% include "cartouche.typ" %>

<< body >>
