" An IDS is indented as XML.
runtime! indent/xml.vim
