<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context><name>SelfPotential</name>
<message><source>Open a copy in the model designer…</source>
  <translation>Abrir una copia en el diseñador de modelos…</translation></message>
<message><source>Open the sample project</source>
  <translation>Abrir el proyecto de ejemplo</translation></message>
<message><source>Add an OpenStreetMap basemap</source>
  <translation>Añadir un mapa base de OpenStreetMap</translation></message>
<message><source>Open the manual</source>
  <translation>Abrir el manual</translation></message>
<message><source>Sample survey</source>
  <translation>Levantamiento de ejemplo</translation></message>
<message><source>These files are temporary. Next, try “Map and line to sources” in the toolbox.</source>
  <translation>Estos archivos son temporales. A continuación, pruebe “Del mapa y la línea a las fuentes” en la caja de herramientas.</translation></message>
<message><source>DEM</source>
  <translation>MDE</translation></message>
<message><source>SP map</source>
  <translation>Mapa de PE</translation></message>
<message><source>Contours</source>
  <translation>Isolíneas</translation></message>
<message><source>Measurements</source>
  <translation>Mediciones</translation></message>
<message><source>Stations</source>
  <translation>Estaciones</translation></message>
<message><source>Profile line</source>
  <translation>Línea del perfil</translation></message>
<message><source>1. Field data</source>
  <translation>1. Datos de campo</translation></message>
<message><source>The field books</source>
  <translation>Las libretas de campo</translation></message>
<message><source>Field book</source>
  <translation>Libreta de campo</translation></message>
<message><source>Electrode array</source>
  <translation>Dispositivo de electrodos</translation></message>
<message><source>Readings</source>
  <translation>Lecturas</translation></message>
<message><source>Rejected readings</source>
  <translation>Lecturas rechazadas</translation></message>
<message><source>Time of first reading</source>
  <translation>Hora de la primera lectura</translation></message>
<message><source>The readings, coloured by field book. Circles mark the stations that field books share.</source>
  <translation>Las lecturas, coloreadas por libreta de campo. Los círculos marcan las estaciones comunes a varias libretas.</translation></message>
<message><source>Stations joined across field books</source>
  <translation>Estaciones unidas entre libretas de campo</translation></message>
<message><source>Station</source>
  <translation>Estación</translation></message>
<message><source>First written as</source>
  <translation>Anotada primero como</translation></message>
<message><source>Also written as</source>
  <translation>Anotada también como</translation></message>
<message><source>Distance between the positions (m)</source>
  <translation>Distancia entre las posiciones (m)</translation></message>
<message><source>Stations renamed because their names recur elsewhere</source>
  <translation>Estaciones renombradas porque su nombre se repite en otro lugar</translation></message>
<message><source>New names</source>
  <translation>Nombres nuevos</translation></message>
<message><source>Correct drift</source>
  <translation>Corregir la deriva</translation></message>
<message><source>Nothing</source>
  <translation>Nada</translation></message>
<message><source>Its mean reading</source>
  <translation>Su lectura media</translation></message>
<message><source>Its linear trend</source>
  <translation>Su tendencia lineal</translation></message>
<message><source>Tip-to-tip checks</source>
  <translation>Controles punta con punta</translation></message>
<message><source>Base-station log</source>
  <translation>Registro de la estación base</translation></message>
<message><source>Remove from each line</source>
  <translation>Restar de cada línea</translation></message>
<message><source>Reading column (mV; default dv_mv)</source>
  <translation>Columna de la lectura (mV; por defecto dv_mv)</translation></message>
<message><source>Time column (default time)</source>
  <translation>Columna de la hora (por defecto time)</translation></message>
<message><source>Line column (default line)</source>
  <translation>Columna de la línea (por defecto line)</translation></message>
<message><source>Reference level of the base log (mV)</source>
  <translation>Nivel de referencia del registro de la base (mV)</translation></message>
<message><source>Offset column of the checks</source>
  <translation>Columna del desfase en los controles</translation></message>
<message><source>Reading column of the base log</source>
  <translation>Columna de la lectura en el registro de la base</translation></message>
<message><source>Continue if there is nothing to correct with</source>
  <translation>Continuar si no hay con qué corregir</translation></message>
<message><source>Corrected measurements</source>
  <translation>Mediciones corregidas</translation></message>
<message><source>Automatic</source>
  <translation>Automático</translation></message>
<message><source>Electrode pair column (default electrodes)</source>
  <translation>Columna del par de electrodos (por defecto electrodes)</translation></message>
<message><source>Crew column</source>
  <translation>Columna de la brigada</translation></message>
<message><source>Time column of the checks</source>
  <translation>Columna de la hora en los controles</translation></message>
<message><source>Date column of the checks</source>
  <translation>Columna de la fecha en los controles</translation></message>
<message><source>Line column of the checks</source>
  <translation>Columna de la línea en los controles</translation></message>
<message><source>Electrode pair column of the checks</source>
  <translation>Columna del par de electrodos en los controles</translation></message>
<message><source>Crew or field book column of the checks</source>
  <translation>Columna de la brigada o de la libreta en los controles</translation></message>
<message><source>Notes column of the checks</source>
  <translation>Columna de las notas en los controles</translation></message>
<message><source>Unit of the checks</source>
  <translation>Unidad de los controles</translation></message>
<message><source>Time column of the base log</source>
  <translation>Columna de la hora en el registro de la base</translation></message>
<message><source>Date column of the base log</source>
  <translation>Columna de la fecha en el registro de la base</translation></message>
<message><source>Line column of the base log</source>
  <translation>Columna de la línea en el registro de la base</translation></message>
<message><source>Electrode pair column of the base log</source>
  <translation>Columna del par de electrodos en el registro de la base</translation></message>
<message><source>Notes column of the base log</source>
  <translation>Columna de las notas en el registro de la base</translation></message>
<message><source>Unit of the base log</source>
  <translation>Unidad del registro de la base</translation></message>
<message><source>The readings have no geometry, so their loops were not traced.</source>
  <translation>Las lecturas no tienen geometría, así que no se trazaron sus circuitos.</translation></message>
<message><source>The loops could not be traced. {why}</source>
  <translation>No se pudieron trazar los circuitos. {why}</translation></message>
<message><source>There are no loops, so nothing tests the correction.</source>
  <translation>No hay circuitos, así que nada comprueba la corrección.</translation></message>
<message><source>The loops close worse after the correction. Make sure that the checks were read with the leads connected as in the survey, and that the field book was not corrected already.</source>
  <translation>Los circuitos cierran peor tras la corrección. Compruebe que los controles se leyeron con los cables como en el levantamiento y que la libreta no estaba ya corregida.</translation></message>
<message><source>The correction</source>
  <translation>La corrección</translation></message>
<message><source>Readings corrected: {count} of {total}. The correction that was subtracted ranges from {low:.3g} to {high:.3g} mV.</source>
  <translation>Lecturas corregidas: {count} de {total}. La corrección restada va de {low:.3g} a {high:.3g} mV.</translation></message>
<message><source>The loop closures imply an RMS error of {before:.3g} mV in each reading before the correction, and {after:.3g} mV after it. Number of loops: {count}.</source>
  <translation>Los cierres de los circuitos implican un error RMS de {before:.3g} mV por lectura antes de la corrección, y de {after:.3g} mV después. Número de circuitos: {count}.</translation></message>
<message><source>Readings outside the times of the checks or the base log: {count}.</source>
  <translation>Lecturas fuera del periodo de los controles o del registro de la base: {count}.</translation></message>
<message><source>Blue dots: the correction that was subtracted from each reading.</source>
  <translation>Puntos azules: la corrección restada de cada lectura.</translation></message>
<message><source>Diamonds: the electrode offsets of the tip-to-tip checks.</source>
  <translation>Rombos: los desfases de electrodos de los controles punta con punta.</translation></message>
<message><source>Green line: the base log minus its reference level of {level:.4g} mV.</source>
  <translation>Curva verde: el registro de la base menos su nivel de referencia de {level:.4g} mV.</translation></message>
<message><source>Shading: readings outside the times of the checks or the base log.</source>
  <translation>Sombreado: lecturas fuera del periodo de los controles o del registro de la base.</translation></message>
<message><source>Checks</source>
  <translation>Controles</translation></message>
<message><source>Base log</source>
  <translation>Registro de la base</translation></message>
<message><source>Hour of the day</source>
  <translation>Hora del día</translation></message>
<message><source>Reading number</source>
  <translation>Número de lectura</translation></message>
<message><source>Correction</source>
  <translation>Corrección</translation></message>
<message><source>Correction (mV)</source>
  <translation>Corrección (mV)</translation></message>
<message><source>Day {number}</source>
  <translation>Día {number}</translation></message>
<message><source>not corrected</source>
  <translation>sin corregir</translation></message>
<message><source>corrected with the nearest value</source>
  <translation>corrección con el valor más cercano</translation></message>
<message><source>Readings outside the times of the checks or the base log</source>
  <translation>Lecturas fuera del periodo de los controles o del registro de la base</translation></message>
<message><source>From</source>
  <translation>Desde</translation></message>
<message><source>To</source>
  <translation>Hasta</translation></message>
<message><source>Where</source>
  <translation>Dónde</translation></message>
<message><source>What was done</source>
  <translation>Qué se hizo</translation></message>
<message><source>Before</source>
  <translation>Antes</translation></message>
<message><source>After</source>
  <translation>Después</translation></message>
<message><source>Loop</source>
  <translation>Circuito</translation></message>
<message><source>Loop closure (mV)</source>
  <translation>Cierre del circuito (mV)</translation></message>
<message><source>Loop closures</source>
  <translation>Cierres de los circuitos</translation></message>
<message><source>Loop closures before and after the correction. A closure is the sum of the readings around a loop, which would be zero without errors. Divided by the square root of the number of readings, it estimates the error of one reading. A closure that stays large suggests a blunder, which “Adjust network” looks for.</source>
  <translation>Cierres de los circuitos antes y después de la corrección. Un cierre es la suma de las lecturas a lo largo de un circuito, que sería cero sin errores. Dividido por la raíz cuadrada del número de lecturas, estima el error de una lectura. Un cierre que sigue siendo grande sugiere un error grosero, que “Ajustar la red” busca.</translation></message>
<message><source>Closure before (mV)</source>
  <translation>Cierre antes (mV)</translation></message>
<message><source>Closure after (mV)</source>
  <translation>Cierre después (mV)</translation></message>
<message><source>Lines</source>
  <translation>Líneas</translation></message>
<message><source>No checks were given, so no drift was removed.</source>
  <translation>No se indicaron controles, por lo que no se eliminó la deriva.</translation></message>
<message><source>The readings of “{layer}” were corrected before, since they have values in raw_mv. This correction is added to the earlier one.</source>
  <translation>Las lecturas de “{layer}” ya se habían corregido, pues tienen valores en raw_mv. Esta corrección se suma a la anterior.</translation></message>
<message><source>Import a field book</source>
  <translation>Importar una libreta de campo</translation></message>
<message><source>More field books</source>
  <translation>Más libretas de campo</translation></message>
<message><source>CRS of the coordinates</source>
  <translation>SRC de las coordenadas</translation></message>
<message><source>Station positions</source>
  <translation>Posiciones de las estaciones</translation></message>
<message><source>Station positions: name column</source>
  <translation>Posiciones de las estaciones: columna del nombre</translation></message>
<message><source>Station positions: easting or longitude column</source>
  <translation>Posiciones de las estaciones: columna de la coordenada este o la longitud</translation></message>
<message><source>Station positions: northing or latitude column</source>
  <translation>Posiciones de las estaciones: columna de la coordenada norte o la latitud</translation></message>
<message><source>Station positions: elevation column</source>
  <translation>Posiciones de las estaciones: columna de la elevación</translation></message>
<message><source>Tolerance for joining stations of different field books (m)</source>
  <translation>Tolerancia para unir estaciones de libretas distintas (m)</translation></message>
<message><source>“{name}” is given twice, and was read once.</source>
  <translation>“{name}” se indicó dos veces y se leyó una sola.</translation></message>
<message><source>{books}: {text}</source>
  <translation>{books}: {text}</translation></message>
<message><source>The field books are in different CRSs: {degrees} in degrees, and {metres} in eastings and northings. Give the CRS of those eastings, and the degrees will be converted.</source>
  <translation>Las libretas están en SRC distintos: {degrees} en grados, y {metres} en coordenadas proyectadas. Indique el SRC de estas y los grados se convertirán.</translation></message>
<message><source>Names that recur at other places in other field books were not placed by STATIONS.</source>
  <translation>Los nombres que se repiten en otros lugares en otras libretas no se ubicaron con STATIONS.</translation></message>
<message><source>Read the station positions in “{name}”. Rows: {count}. Columns: {columns}.</source>
  <translation>Se leyeron las posiciones de las estaciones en “{name}”. Filas: {count}. Columnas: {columns}.</translation></message>
<message><source>{parameter} needs points, or a table of names and coordinates. Choose another layer.</source>
  <translation>{parameter} necesita puntos, o una tabla de nombres y coordenadas. Elija otra capa.</translation></message>
<message><source>Import finished potentials</source>
  <translation>Importar potenciales definitivos</translation></message>
<message><source>Table of potentials</source>
  <translation>Tabla de potenciales</translation></message>
<message><source>No row of “{name}” has both a position and an SP value. Check its columns.</source>
  <translation>Ninguna fila de “{name}” tiene a la vez una posición y un valor de PE. Revise sus columnas.</translation></message>
<message><source>Skipped {rows} of “{name}”: a value is missing.</source>
  <translation>Se omitió el contenido de {rows} de “{name}”: falta un valor.</translation></message>
<message><source>Gradient</source>
  <translation>Gradiente</translation></message>
<message><source>Fixed base</source>
  <translation>Base fija</translation></message>
<message><source>Leapfrog</source>
  <translation>Salto de rana</translation></message>
<message><source>Towed dipole</source>
  <translation>Dipolo remolcado</translation></message>
<message><source>Length of a towed dipole (m)</source>
  <translation>Longitud del dipolo remolcado (m)</translation></message>
<message><source>Put readings along lines</source>
  <translation>Ubicar lecturas sobre líneas</translation></message>
<message><source>By chainage</source>
  <translation>Por distancia acumulada</translation></message>
<message><source>Evenly, in row order</source>
  <translation>A intervalos iguales, en el orden de las filas</translation></message>
<message><source>By projecting points</source>
  <translation>Por proyección de los puntos</translation></message>
<message><source>Traverse lines</source>
  <translation>Líneas de los itinerarios</translation></message>
<message><source>Placement method</source>
  <translation>Método de ubicación</translation></message>
<message><source>Name column of the traverse lines (default line)</source>
  <translation>Columna del nombre de las líneas de itinerario (por defecto line)</translation></message>
<message><source>Stretch the chainage to each line's length</source>
  <translation>Escalar la distancia acumulada a la longitud de cada línea</translation></message>
<message><source>Readings: {readings}. Stations: {stations}. Lines: {lines}.</source>
  <translation>Lecturas: {readings}. Estaciones: {stations}. Líneas: {lines}.</translation></message>
<message><source>Field books: {count}.</source>
  <translation>Libretas de campo: {count}.</translation></message>
<message><source>How each field book was read</source>
  <translation>Cómo se leyó cada libreta</translation></message>
<message><source>Columns</source>
  <translation>Columnas</translation></message>
<message><source>Column</source>
  <translation>Columna</translation></message>
<message><source>First value</source>
  <translation>Primer valor</translation></message>
<message><source>Used as</source>
  <translation>Usada como</translation></message>
<message><source>The first readings, as imported</source>
  <translation>Las primeras lecturas, tal como se importaron</translation></message>
<message><source>Each reading is the SP at the front station minus that at the rear station, or at the base. The coordinates x and y are those of the front station.</source>
  <translation>Cada lectura es el PE de la estación delantera menos el de la estación trasera, o el de la base. Las coordenadas x e y son las de la estación delantera.</translation></message>
<message><source>Row</source>
  <translation>Fila</translation></message>
<message><source>Line</source>
  <translation>Línea</translation></message>
<message><source>Rear station</source>
  <translation>Estación trasera</translation></message>
<message><source>Front station</source>
  <translation>Estación delantera</translation></message>
<message><source>Reading (mV)</source>
  <translation>Lectura (mV)</translation></message>
<message><source>Time</source>
  <translation>Hora</translation></message>
<message><source>row {number}</source>
  <translation>la fila {number}</translation></message>
<message><source>Rows that gave no reading</source>
  <translation>Filas que no dieron ninguna lectura</translation></message>
<message><source>Such a row may be a remark, or may only give the position of a base or of the start of a line.</source>
  <translation>Una fila así puede ser una observación, o dar solo la posición de una base o del inicio de una línea.</translation></message>
<message><source>Content</source>
  <translation>Contenido</translation></message>
<message><source>The first panel is a map of the stations. Each other panel shows one line: its readings as grey dots, and in blue the SP that they add up to, relative to the start of the line.</source>
  <translation>El primer panel es un mapa de las estaciones. Cada uno de los demás muestra una línea: sus lecturas como puntos grises, y en azul el PE que resulta de sumarlas, respecto al inicio de la línea.</translation></message>
<message><source>Orange lines mark where the base moves.</source>
  <translation>Los trazos naranjas marcan dónde se traslada la base.</translation></message>
<message><source>The lines</source>
  <translation>Las líneas</translation></message>
<message><source>Distance (m)</source>
  <translation>Distancia (m)</translation></message>
<message><source>SP (mV)</source>
  <translation>PE (mV)</translation></message>
<message><source>Tie crossing lines</source>
  <translation>Enlazar líneas que se cruzan</translation></message>
<message><source>Largest distance between lines to tie (m)</source>
  <translation>Distancia máxima entre las líneas que se enlazan (m)</translation></message>
<message><source>Tie only lines that no reading joins</source>
  <translation>Enlazar solo las líneas que ninguna lectura une</translation></message>
<message><source>Tied measurements</source>
  <translation>Mediciones enlazadas</translation></message>
<message><source>Crossings</source>
  <translation>Cruces</translation></message>
<message><source>The survey is connected, so no crossing was tied.</source>
  <translation>El levantamiento está conectado, así que no se enlazó ningún cruce.</translation></message>
<message><source>Ties made: {count}, with a tolerance of {gap:.3g} m.</source>
  <translation>Enlaces creados: {count}, con una tolerancia de {gap:.3g} m.</translation></message>
<message><source>No untied crossing was found. To tie lines that are farther apart, raise TOLERANCE.</source>
  <translation>No se encontró ningún cruce sin enlazar. Para enlazar líneas más separadas, aumente TOLERANCE.</translation></message>
<message><source>6. Figures</source>
  <translation>6. Figuras</translation></message>
<message><source>Make a map sheet</source>
  <translation>Componer un mapa</translation></message>
<message><source>Journal page width (170 mm)</source>
  <translation>Ancho de página de revista (170 mm)</translation></message>
<message><source>Journal column width (85 mm)</source>
  <translation>Ancho de columna de revista (85 mm)</translation></message>
<message><source>Title of the figure</source>
  <translation>Título de la figura</translation></message>
<message><source>Page size</source>
  <translation>Tamaño de página</translation></message>
<message><source>Reference station</source>
  <translation>Estación de referencia</translation></message>
<message><source>Contour interval (mV)</source>
  <translation>Intervalo entre isolíneas (mV)</translation></message>
<message><source>Keep the print layout in the project</source>
  <translation>Conservar la composición de impresión en el proyecto</translation></message>
<message><source>Map sheet</source>
  <translation>Mapa compuesto</translation></message>
<message><source>The raster “{layer}” is empty: every cell is no-data. Make it again with “Map the potential”.</source>
  <translation>El ráster “{layer}” está vacío: ninguna celda tiene valor. Vuelva a crearlo con “Generar el mapa de potencial”.</translation></message>
<message><source>SP</source>
  <translation>PE</translation></message>
<message><source>Stations: {count}.</source>
  <translation>Estaciones: {count}.</translation></message>
<message><source>Only {count} are drawn.</source>
  <translation>Solo se dibujan {count}.</translation></message>
<message><source>Reference</source>
  <translation>Referencia</translation></message>
<message><source>Reference station: {names}.</source>
  <translation>Estación de referencia: {names}.</translation></message>
<message><source>No station is named “{name}”. Correct or clear REFERENCE.</source>
  <translation>Ninguna estación se llama “{name}”. Corrija o vacíe REFERENCE.</translation></message>
<message><source>No station is held fixed, so none is marked. Name one in REFERENCE.</source>
  <translation>Ninguna estación está fijada, así que no se marca ninguna. Indique una en REFERENCE.</translation></message>
<message><source>Contour interval: {interval:.4g} mV.</source>
  <translation>Equidistancia: {interval:.4g} mV.</translation></message>
<message><source>Contours are in mV.</source>
  <translation>Las isolíneas están en mV.</translation></message>
<message><source>Dashed contours are negative.</source>
  <translation>Las isolíneas discontinuas son negativas.</translation></message>
<message><source>{parameter} lies outside the map, and is not drawn. Check its CRS.</source>
  <translation>{parameter} queda fuera del mapa y no se dibuja. Compruebe su SRC.</translation></message>
<message><source>Either the map or {parameter} has no CRS, so both are taken to be in the same CRS.</source>
  <translation>El mapa o {parameter} no tiene SRC, por lo que se supone que ambos están en el mismo SRC.</translation></message>
<message><source>The colours fade where the data end.</source>
  <translation>Los colores se atenúan donde terminan los datos.</translation></message>
<message><source>Self-potential</source>
  <translation>Potencial espontáneo</translation></message>
<message><source>QGIS could not export the layout</source>
  <translation>QGIS no pudo exportar la composición</translation></message>
<message><source>CRS: {name}.</source>
  <translation>SRC: {name}.</translation></message>
<message><source>Plot profiles</source>
  <translation>Graficar perfiles</translation></message>
<message><source>Draw a separate plot for each profile</source>
  <translation>Dibujar un gráfico aparte para cada perfil</translation></message>
<message><source>Add a panel of SP against elevation</source>
  <translation>Añadir un panel del PE frente a la elevación</translation></message>
<message><source>Elevation (m)</source>
  <translation>Elevación (m)</translation></message>
<message><source>Shaded bands: ±2 standard errors.</source>
  <translation>Bandas sombreadas: ±2 errores estándar.</translation></message>
<message><source>There are too few points with a position: two are needed.</source>
  <translation>Hay muy pocos puntos con posición: se necesitan dos.</translation></message>
<message><source>Whole workflows</source>
  <translation>Flujos de trabajo completos</translation></message>
<message><source>2. Network and map</source>
  <translation>2. Red y mapa</translation></message>
<message><source>Adjust network (tie the lines)</source>
  <translation>Ajustar la red (enlazar las líneas)</translation></message>
<message><source>Least squares</source>
  <translation>Mínimos cuadrados</translation></message>
<message><source>Smooth L2</source>
  <translation>Suavizado L2</translation></message>
<message><source>Smooth L1</source>
  <translation>Suavizado L1</translation></message>
<message><source>Robust</source>
  <translation>Robusto</translation></message>
<message><source>Target misfit</source>
  <translation>Desajuste objetivo</translation></message>
<message><source>L-curve</source>
  <translation>Curva L</translation></message>
<message><source>The given λ</source>
  <translation>El λ indicado</translation></message>
<message><source>As measured</source>
  <translation>Tal como se midieron</translation></message>
<message><source>Spread the closure along the walk</source>
  <translation>Repartir el cierre a lo largo del recorrido</translation></message>
<message><source>Automatic (if the loop closures show any)</source>
  <translation>Automático (si los cierres de los circuitos los muestran)</translation></message>
<message><source>None</source>
  <translation>Ninguno</translation></message>
<message><source>One for the survey</source>
  <translation>Uno para el levantamiento</translation></message>
<message><source>One for each line or electrode pair</source>
  <translation>Uno por línea o par de electrodos</translation></message>
<message><source>Method</source>
  <translation>Método</translation></message>
<message><source>Potential of the reference (mV)</source>
  <translation>Potencial de la referencia (mV)</translation></message>
<message><source>Lakes or sea (equipotentials)</source>
  <translation>Lagos o mar (equipotenciales)</translation></message>
<message><source>Electrode offsets</source>
  <translation>Desfases de electrodos</translation></message>
<message><source>Points of known potential</source>
  <translation>Puntos de potencial conocido</translation></message>
<message><source>Known SP column (mV; default sp_mv)</source>
  <translation>Columna del PE conocido (mV; por defecto sp_mv)</translation></message>
<message><source>Fixed-base runs</source>
  <translation>Recorridos con base fija</translation></message>
<message><source>Amount of smoothing</source>
  <translation>Grado de suavizado</translation></message>
<message><source>Smoothing weight λ (m⁴/mV²)</source>
  <translation>Peso del suavizado λ (m⁴/mV²)</translation></message>
<message><source>Target misfit factor</source>
  <translation>Factor del desajuste objetivo</translation></message>
<message><source>Average over several noise levels and target misfits</source>
  <translation>Promediar varios niveles de ruido y desajustes objetivo</translation></message>
<message><source>Residuals</source>
  <translation>Residuos</translation></message>
<message><source>Loops</source>
  <translation>Circuitos</translation></message>
<message><source>Number of independent loops</source>
  <translation>Número de circuitos independientes</translation></message>
<message><source>Noise of a reading (mV)</source>
  <translation>Ruido de una lectura (mV)</translation></message>
<message><source>Data misfit (dimensionless)</source>
  <translation>Desajuste de los datos (adimensional)</translation></message>
<message><source>Smoothing weight λ used</source>
  <translation>Peso del suavizado λ usado</translation></message>
<message><source>Number of suspect readings</source>
  <translation>Número de lecturas sospechosas</translation></message>
<message><source>These electrode offsets (± one standard error) were removed: {offsets}.</source>
  <translation>Se eliminaron estos desfases de electrodos (± un error estándar): {offsets}.</translation></message>
<message><source>An electrode offset of {offset} (± one standard error) was removed from every reading.</source>
  <translation>Se eliminó de cada lectura un desfase de electrodos de {offset} (± un error estándar).</translation></message>
<message><source>Electrode offset (mV)</source>
  <translation>Desfase de electrodos (mV)</translation></message>
<message><source>Each electrode offset with its 95% confidence interval.</source>
  <translation>Cada desfase de electrodos con su intervalo de confianza del 95 %.</translation></message>
<message><source>An electrode offset adds to every reading, so it shows in the closure of any loop that has more readings walked one way than the other. An offset that no loop measures is estimated from the other offsets. The standard errors of the stations include the uncertainty of the offsets.</source>
  <translation>Un desfase de electrodos se suma a cada lectura, por lo que aparece en el cierre de todo circuito con más lecturas recorridas en un sentido que en el otro. Un desfase que ningún circuito mide se estima a partir de los demás. Los errores estándar de las estaciones incluyen la incertidumbre de los desfases.</translation></message>
<message><source>Electrode pair or line</source>
  <translation>Par de electrodos o línea</translation></message>
<message><source>Standard error (mV)</source>
  <translation>Error estándar (mV)</translation></message>
<message><source>Network adjustment</source>
  <translation>Ajuste de la red</translation></message>
<message><source>SP at the stations</source>
  <translation>PE en las estaciones</translation></message>
<message><source>Triangles mark the reference and any other stations of fixed potential. Any suspect readings are outlined in orange.</source>
  <translation>Los triángulos marcan la referencia y las demás estaciones de potencial fijo. Las lecturas sospechosas, si las hay, llevan un borde naranja.</translation></message>
<message><source>whole stretch</source>
  <translation>todo el tramo</translation></message>
<message><source>What to measure again</source>
  <translation>Qué volver a medir</translation></message>
<message><source>The largest suspected blunder comes first. Rows of the same rank are alternative explanations of one blunder. A stretch is a series of readings between junctions.</source>
  <translation>El mayor error grosero sospechado va primero. Las filas del mismo orden son explicaciones alternativas de un mismo error grosero. Un tramo es una serie de lecturas entre nudos.</translation></message>
<message><source>Rank</source>
  <translation>Orden</translation></message>
<message><source>Estimated blunder (mV)</source>
  <translation>Error grosero estimado (mV)</translation></message>
<message><source>Reading</source>
  <translation>Lectura</translation></message>
<message><source>Why</source>
  <translation>Motivo</translation></message>
<message><source>Observed (mV)</source>
  <translation>Observado (mV)</translation></message>
<message><source>Residual (mV)</source>
  <translation>Residuo (mV)</translation></message>
<message><source>Expected from noise (±2σ)</source>
  <translation>Esperado por el ruido (±2σ)</translation></message>
<message><source>Before the offsets were removed</source>
  <translation>Antes de eliminar los desfases</translation></message>
<message><source>A loop closure is the sum of the readings around a loop, and should be zero. σ is its standard deviation from noise alone. Closures beyond 3σ are red. The table starts with the largest closure relative to σ.</source>
  <translation>El cierre de un circuito es la suma de las lecturas a lo largo de él, y debería ser cero. σ es su desviación estándar debida solo al ruido. Los cierres que superan 3σ están en rojo. La tabla empieza por el mayor cierre en relación con σ.</translation></message>
<message><source>After removing offsets (mV)</source>
  <translation>Tras eliminar los desfases (mV)</translation></message>
<message><source>Length (m)</source>
  <translation>Longitud (m)</translation></message>
<message><source>Passes through</source>
  <translation>Pasa por</translation></message>
<message><source>|Standardised residual|</source>
  <translation>|Residuo estandarizado|</translation></message>
<message><source>Number of stretches</source>
  <translation>Número de tramos</translation></message>
<message><source>A residual is the observed reading minus the adjusted one. A standardised residual is the least-squares residual divided by its standard deviation. All the readings of a stretch between two junctions have the same standardised residual. Noise alone rarely gives a value above 3.</source>
  <translation>Un residuo es la lectura observada menos la ajustada. Un residuo normalizado es el residuo de mínimos cuadrados dividido por su desviación estándar. Todas las lecturas de un tramo entre dos nudos tienen el mismo residuo normalizado. El ruido por sí solo rara vez da un valor superior a 3.</translation></message>
<message><source>Roughness (mV²/m⁴)</source>
  <translation>Rugosidad (mV²/m⁴)</translation></message>
<message><source>Each point is the solution for one smoothing weight λ. The data misfit is the sum of the squared (L2) or absolute (L1) residuals, each divided by the noise. More smoothing lowers the roughness and raises the misfit. The red point, if any, is the corner that was chosen.</source>
  <translation>Cada punto es la solución para un peso del suavizado λ. El desajuste de los datos es la suma de los cuadrados (L2) o de los valores absolutos (L1) de los residuos, cada uno dividido por el ruido. Más suavizado reduce la rugosidad y aumenta el desajuste. El punto rojo, si lo hay, es el codo elegido.</translation></message>
<message><source>These equipotentials of the layer “{layer}” cover fewer than two stations and have no effect: {features}. Draw them over the stations that touch the water.</source>
  <translation>Estas equipotenciales de la capa “{layer}” cubren menos de dos estaciones y no tienen efecto: {features}. Dibújelas sobre las estaciones que tocan el agua.</translation></message>
<message><source>skipped: no value, no geometry, or both ends at one station</source>
  <translation>omitida: sin valor, sin geometría o con ambos extremos en una misma estación</translation></message>
<message><source>rejected</source>
  <translation>rechazada</translation></message>
<message><source>rejected, and no other readings join its stations</source>
  <translation>rechazada, y ninguna otra lectura une sus estaciones</translation></message>
<message><source>Not used</source>
  <translation>No usada</translation></message>
<message><source>In no loop</source>
  <translation>En ningún circuito</translation></message>
<message><source>Residual under {a} mV</source>
  <translation>Residuo menor que {a} mV</translation></message>
<message><source>Suspect stretch</source>
  <translation>Tramo sospechoso</translation></message>
<message><source>Suspect reading</source>
  <translation>Lectura sospechosa</translation></message>
<message><source>Closure within 2 standard deviations (σ)</source>
  <translation>Cierre dentro de 2 desviaciones estándar (σ)</translation></message>
<message><source>{readings} readings give the SP at {stations} stations, from {low:.1f} to {high:.1f} mV. Independent loops: {loops}.</source>
  <translation>{readings} lecturas dan el PE en {stations} estaciones, de {low:.1f} a {high:.1f} mV. Circuitos independientes: {loops}.</translation></message>
<message><source>The median standard error of a station is {typical:.3g} mV, relative to the reference. The largest is {worst:.3g} mV, at station {name}.</source>
  <translation>La mediana del error estándar de las estaciones es {typical:.3g} mV, respecto a la referencia. El mayor es {worst:.3g} mV, en la estación {name}.</translation></message>
<message><source>Suspected blunders to measure again: {count}. The list begins with {what}. Until they are rejected, they distort the SP, and they can inflate the estimated noise and the standard errors.</source>
  <translation>Presuntos errores groseros que hay que volver a medir: {count}. La lista empieza por {what}. Mientras no se rechacen, distorsionan el PE y pueden inflar el ruido estimado y los errores estándar.</translation></message>
<message><source>No blunder was detected.</source>
  <translation>No se detectó ningún error grosero.</translation></message>
<message><source>The standard errors allow for the suspect readings, and will shrink once those are corrected or rejected.</source>
  <translation>Los errores estándar tienen en cuenta las lecturas sospechosas, y disminuirán cuando estas se corrijan o se rechacen.</translation></message>
<message><source>Readings that no loop checks: {count}. A blunder in one of them is detected only if it is a large spike. It shifts one station in a fixed-base array, and all the stations beyond it in the other arrays.</source>
  <translation>Lecturas que ningún circuito controla: {count}. Un error grosero en ellas solo se detecta si forma un pico grande. Desplaza una sola estación con base fija, y todas las estaciones siguientes con los demás dispositivos.</translation></message>
<message><source>Suspect readings: {places}. Check them in the field book. Then measure them again, or reject them by setting their column “exclude” to 1 in the layer “{layer}”.</source>
  <translation>Lecturas sospechosas: {places}. Revíselas en la libreta de campo. Después vuelva a medirlas, o rechácelas poniendo su columna “exclude” a 1 en la capa “{layer}”.</translation></message>
<message><source>The survey falls into parts without these readings, which are rejected in the layer “{layer}”: {features}. Measure them again.</source>
  <translation>El levantamiento se divide en partes sin estas lecturas, que están rechazadas en la capa “{layer}”: {features}. Vuelva a medirlas.</translation></message>
<message><source>There are no loops, so nothing checks the readings.</source>
  <translation>No hay circuitos, por lo que nada controla las lecturas.</translation></message>
<message><source>The loop closures imply a noise of {sigma:.3g} mV (the standard deviation of one reading).</source>
  <translation>Los cierres de los circuitos implican un ruido de {sigma:.3g} mV (la desviación estándar de una lectura).</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows.</source>
  <translation>Los circuitos cierran peor de lo que admite un ruido de {sigma:.3g} mV.</translation></message>
<message><source>The loop closures are consistent with the given noise of {sigma:.3g} mV per reading.</source>
  <translation>Los cierres de los circuitos son compatibles con el ruido indicado de {sigma:.3g} mV por lectura.</translation></message>
<message><source>{likeliest}; repeat it first, though the error may be in {others} instead</source>
  <translation>{likeliest}; repítala primero, aunque el error también puede estar en {others}</translation></message>
<message><source>Compare two surveys</source>
  <translation>Comparar dos levantamientos</translation></message>
<message><source>Earlier SP column (mV; default sp_mv)</source>
  <translation>Columna del PE anterior (mV; por defecto sp_mv)</translation></message>
<message><source>Stations of the earlier survey</source>
  <translation>Estaciones del levantamiento anterior</translation></message>
<message><source>Largest separation of matched stations (m)</source>
  <translation>Separación máxima entre estaciones emparejadas (m)</translation></message>
<message><source>Area that has not changed</source>
  <translation>Zona que no ha cambiado</translation></message>
<message><source>Change</source>
  <translation>Cambio</translation></message>
<message><source>Number of matched stations</source>
  <translation>Número de estaciones emparejadas</translation></message>
<message><source>Number of stations with no match</source>
  <translation>Número de estaciones sin pareja</translation></message>
<message><source>Number of stations with a significant change</source>
  <translation>Número de estaciones con un cambio significativo</translation></message>
<message><source>At a typical station, a change of over {limit:.2g} mV is significant at the 95% level. By chance, about one unchanged station in twenty exceeds that level.</source>
  <translation>En una estación típica, un cambio de más de {limit:.2g} mV es significativo al nivel del 95 %. Por azar, alrededor de una de cada veinte estaciones sin cambio supera ese nivel.</translation></message>
<message><source>Stations matched within {tolerance:.3g} m: {count}. Stations with no match: {new} of this survey, and {old} of the earlier one.</source>
  <translation>Estaciones emparejadas a menos de {tolerance:.3g} m: {count}. Estaciones sin pareja: {new} de este levantamiento y {old} del anterior.</translation></message>
<message><source>The references of the two surveys differ by {shift:+.1f} mV (later minus earlier). This datum shift was removed.</source>
  <translation>Las referencias de los dos levantamientos difieren en {shift:+.1f} mV (el posterior menos el anterior). Este desfase de referencia se eliminó.</translation></message>
<message><source>The difference of the zeros was removed separately in each of {count} connected parts.</source>
  <translation>La diferencia de los ceros se restó por separado en cada una de las {count} partes conectadas.</translation></message>
<message><source>No change can be called significant: the surveys state no standard errors, and there are too few stable stations to estimate them.</source>
  <translation>Ningún cambio puede considerarse significativo: los levantamientos no indican errores estándar, y hay muy pocas estaciones estables para estimarlos.</translation></message>
<message><source>The survey as a whole shows no significant change. Stations that exceed the 95% level: {count} of {total}. About one station in twenty does so by chance, and no change is larger than chance can explain.</source>
  <translation>El levantamiento en conjunto no muestra ningún cambio significativo. Estaciones que superan el nivel del 95 %: {count} de {total}. Alrededor de una de cada veinte lo supera por azar, y ningún cambio es mayor de lo que el azar explica.</translation></message>
<message><source>{count} of {total} stations have changed significantly. The largest change is {change:+.1f} mV, with a standard error of {sigma:.1f} mV, at {name}.</source>
  <translation>{count} de {total} estaciones han cambiado de forma significativa. El mayor cambio es de {change:+.1f} mV, con un error estándar de {sigma:.1f} mV, en {name}.</translation></message>
<message><source>The standard errors include {scatter:.2g} mV of noise that was estimated from the differences, beyond any errors that the surveys state.</source>
  <translation>Los errores estándar incluyen {scatter:.2g} mV de ruido estimado a partir de las diferencias, además de los errores que indiquen los levantamientos.</translation></message>
<message><source>Top: the change in SP, later less earlier. Bottom: the same change by station. Noise alone stays within the blue band 95% of the time. Significant changes are orange.</source>
  <translation>Arriba: el cambio del PE, reciente menos anterior. Abajo: el mismo cambio por estación. El ruido por sí solo queda dentro de la banda azul el 95 % de las veces. Los cambios significativos van en naranja.</translation></message>
<message><source>Datum shift of each connected part</source>
  <translation>Desfase de referencia de cada parte conexa</translation></message>
<message><source>Part</source>
  <translation>Parte</translation></message>
<message><source>Earlier part</source>
  <translation>Parte anterior</translation></message>
<message><source>Stable stations</source>
  <translation>Estaciones estables</translation></message>
<message><source>Removed (mV)</source>
  <translation>Restado (mV)</translation></message>
<message><source>Stations with a significant change</source>
  <translation>Estaciones con un cambio significativo</translation></message>
<message><source>Change ± standard error (mV)</source>
  <translation>Cambio ± error estándar (mV)</translation></message>
<message><source>Distance from the earlier station (m)</source>
  <translation>Distancia a la estación anterior (m)</translation></message>
<message><source>Only in this survey</source>
  <translation>Solo en este levantamiento</translation></message>
<message><source>Only in the earlier survey</source>
  <translation>Solo en el levantamiento anterior</translation></message>
<message><source>Significant</source>
  <translation>Significativo</translation></message>
<message><source>Change (mV)</source>
  <translation>Cambio (mV)</translation></message>
<message><source>Matched stations, in the order of the layer</source>
  <translation>Estaciones emparejadas, en el orden de la capa</translation></message>
<message><source>Only one of the surveys has a CRS, and the other was taken to share it.</source>
  <translation>Solo uno de los levantamientos tiene SRC, y se supuso que el otro lo comparte.</translation></message>
<message><source>Unknown</source>
  <translation>Desconocido</translation></message>
<message><source>No significant change</source>
  <translation>Sin cambio significativo</translation></message>
<message><source>Map the potential (grid)</source>
  <translation>Generar el mapa de potencial (malla)</translation></message>
<message><source>Minimum curvature</source>
  <translation>Mínima curvatura</translation></message>
<message><source>Kriging</source>
  <translation>Kriging</translation></message>
<message><source>Linear</source>
  <translation>Lineal</translation></message>
<message><source>Cell size (m)</source>
  <translation>Tamaño de celda (m)</translation></message>
<message><source>Blanking distance from the stations (m)</source>
  <translation>Distancia de enmascaramiento desde las estaciones (m)</translation></message>
<message><source>Tension (minimum curvature)</source>
  <translation>Tensión (mínima curvatura)</translation></message>
<message><source>Standard error column (mV; default sigma_mv)</source>
  <translation>Columna del error estándar (mV; por defecto sigma_mv)</translation></message>
<message><source>Extent</source>
  <translation>Extensión</translation></message>
<message><source>Fade with distance from the stations</source>
  <translation>Atenuar con la distancia a las estaciones</translation></message>
<message><source>Standard error (kriging)</source>
  <translation>Error estándar (kriging)</translation></message>
<message><source>Only kriging gives an error raster, so none was written. Set METHOD to Kriging.</source>
  <translation>Solo el kriging da un ráster de error, por lo que no se escribió ninguno. Elija Kriging en METHOD.</translation></message>
<message><source>Standard error</source>
  <translation>Error estándar</translation></message>
<message><source>The map has {columns} × {rows} cells of {cell:g} m.</source>
  <translation>El mapa tiene {columns} × {rows} celdas de {cell:g} m.</translation></message>
<message><source>Blanking distance: {distance:.4g} m.</source>
  <translation>Distancia de enmascaramiento: {distance:.4g} m.</translation></message>
<message><source>No blanking distance was applied.</source>
  <translation>No se aplicó ninguna distancia de enmascaramiento.</translation></message>
<message><source>Stations averaged with a close neighbour: {merged}.</source>
  <translation>Estaciones promediadas con una vecina cercana: {merged}.</translation></message>
<message><source>Fitted variogram: Matérn with smoothness ν = {smoothness:g}, correlation length {scale:.4g} m, sill {sill:.4g} mV², nugget {nugget:.3g} mV².</source>
  <translation>Variograma ajustado: Matérn con suavidad ν = {smoothness:g}, longitud de correlación {scale:.4g} m, meseta {sill:.4g} mV², efecto pepita {nugget:.3g} mV².</translation></message>
<message><source>The stations come from {count} disconnected parts. Unless each part is tied to a known potential, the steps between them on the map mean nothing.</source>
  <translation>Las estaciones provienen de {count} partes desconectadas. A menos que cada parte esté enlazada a un potencial conocido, los saltos entre ellas en el mapa no significan nada.</translation></message>
<message><source>SP column (mV; default sp_mv)</source>
  <translation>Columna de PE (mV; por defecto sp_mv)</translation></message>
<message><source>Remove a trend</source>
  <translation>Eliminar una tendencia</translation></message>
<message><source>Trend</source>
  <translation>Tendencia</translation></message>
<message><source>elevation</source>
  <translation>elevación</translation></message>
<message><source>plane</source>
  <translation>plano</translation></message>
<message><source>quadratic</source>
  <translation>cuadrática</translation></message>
<message><source>Area of the fit</source>
  <translation>Área del ajuste</translation></message>
<message><source>Elevation column (m; default elev_m)</source>
  <translation>Columna de elevación (m; por defecto elev_m)</translation></message>
<message><source>Stations with their trend</source>
  <translation>Estaciones con su tendencia</translation></message>
<message><source>Residual potentials, for mapping</source>
  <translation>Potenciales residuales, para el mapa</translation></message>
<message><source>Gradient (mV/m)</source>
  <translation>Gradiente (mV/m)</translation></message>
<message><source>Standard error of the gradient (mV/m)</source>
  <translation>Error estándar del gradiente (mV/m)</translation></message>
<message><source>Trend removal</source>
  <translation>Eliminación de la tendencia</translation></message>
<message><source>Left: the observed SP of each station. Right: the residual (SP less the trend).</source>
  <translation>Izquierda: el PE observado en cada estación. Derecha: el residuo (el PE menos la tendencia).</translation></message>
<message><source>Outside the fit</source>
  <translation>Fuera del ajuste</translation></message>
<message><source>Fitted</source>
  <translation>Ajustadas</translation></message>
<message><source>Rejected as outliers</source>
  <translation>Rechazadas por atípicas</translation></message>
<message><source>Trend (mV)</source>
  <translation>Tendencia (mV)</translation></message>
<message><source>SP changes by {slope:.3g} mV/m with elevation.</source>
  <translation>El PE varía {slope:.3g} mV/m con la elevación.</translation></message>
<message><source>At the centre of the fitted stations, SP rises by {slope:.3g} mV/m towards {bearing:.0f}° (clockwise from north).</source>
  <translation>En el centro de las estaciones ajustadas, el PE aumenta {slope:.3g} mV/m hacia {bearing:.0f}° (en sentido horario desde el norte).</translation></message>
<message><source>The standard error of this gradient is {error:.2g} mV/m, allowing for the correlation between neighbouring stations.</source>
  <translation>El error estándar de este gradiente es de {error:.2g} mV/m, teniendo en cuenta la correlación entre estaciones vecinas.</translation></message>
<message><source>The gradient is not significant: a broad anomaly could mimic this trend.</source>
  <translation>El gradiente no es significativo: una anomalía extensa podría imitar esta tendencia.</translation></message>
<message><source>The trend explains {percent:.0f}% of the variance of SP at the {count} fitted stations. Stations rejected as outliers: {rejected}.</source>
  <translation>La tendencia explica el {percent:.0f} % de la varianza del PE en las {count} estaciones ajustadas. Estaciones rechazadas por atípicas: {rejected}.</translation></message>
<message><source>The trend is weak. Fit it over an area with no anomalies, or do not remove it.</source>
  <translation>La tendencia es débil. Ajústela en un área sin anomalías, o no la elimine.</translation></message>
<message><source>No station has an elevation. Give a DEM that covers them, or ELEVATION_FIELD.</source>
  <translation>Ninguna estación tiene elevación. Indique un DEM que las cubra, o ELEVATION_FIELD.</translation></message>
<message><source>These stations of “{layer}” have no elevation, so their trend and residual are empty: {features}. Fill in their elevations, or give a DEM that covers them.</source>
  <translation>Estas estaciones de “{layer}” no tienen elevación, por lo que su tendencia y su residuo quedan vacíos: {features}. Complete sus elevaciones, o indique un MDE que las cubra.</translation></message>
<message><source>Generate a sample survey</source>
  <translation>Generar un levantamiento de ejemplo</translation></message>
<message><source>Random seed</source>
  <translation>Semilla aleatoria</translation></message>
<message><source>Folder</source>
  <translation>Carpeta</translation></message>
<message><source>True potentials</source>
  <translation>Potenciales verdaderos</translation></message>
<message><source>Field book of day {number}</source>
  <translation>Libreta del día {number}</translation></message>
<message><source>Repeat survey</source>
  <translation>Levantamiento repetido</translation></message>
<message><source>The sample would overwrite {files} in {folder}. Choose an empty folder.</source>
  <translation>El ejemplo sobrescribiría {files} en {folder}. Elija una carpeta vacía.</translation></message>
<message><source>Suggest where to measure next</source>
  <translation>Sugerir dónde seguir midiendo</translation></message>
<message><source>Number of ties</source>
  <translation>Número de enlaces</translation></message>
<message><source>Length of the wire (m)</source>
  <translation>Longitud del cable (m)</translation></message>
<message><source>Suggested ties</source>
  <translation>Enlaces sugeridos</translation></message>
<message><source>Walk in reverse</source>
  <translation>Recorrido en sentido inverso</translation></message>
<message><source>Suggested ties: {count}. The best, from station {rear} to station {front}, would reduce the mean variance of the stations by {gain:.2g}%.</source>
  <translation>Enlaces sugeridos: {count}. El mejor, de la estación {rear} a la estación {front}, reduciría la varianza media de las estaciones en un {gain:.2g} %.</translation></message>
<message><source>Ties are at most {length:.4g} m long.</source>
  <translation>Los enlaces miden como máximo {length:.4g} m.</translation></message>
<message><source>To measure the offset, walk in reverse from station {first} to station {last} ({count} readings), with the same electrodes and the same one in front. The standard error of the offset will be {error:.2g} times the noise of a reading. The suggested ties measure it too, if each is taken from rear to front.</source>
  <translation>Para medir el desfase, camine en sentido inverso de la estación {first} a la estación {last} ({count} lecturas), con los mismos electrodos y el mismo delante. El error estándar del desfase será {error:.2g} veces el ruido de una lectura. Los enlaces sugeridos también lo miden, si cada uno se toma de atrás hacia delante.</translation></message>
<message><source>Joins two parts</source>
  <translation>Une dos partes</translation></message>
<message><source>Lowers the standard errors</source>
  <translation>Reduce los errores estándar</translation></message>
<message><source>3. Profiles</source>
  <translation>3. Perfiles</translation></message>
<message><source>Extract profiles</source>
  <translation>Extraer perfiles</translation></message>
<message><source>Sampling interval on the map (m)</source>
  <translation>Intervalo de muestreo en el mapa (m)</translation></message>
<message><source>Stations, in place of a map</source>
  <translation>Estaciones, en lugar de un mapa</translation></message>
<message><source>Width of the corridor (m)</source>
  <translation>Ancho del corredor (m)</translation></message>
<message><source>Profile name column (default profile)</source>
  <translation>Columna del nombre del perfil (por defecto profile)</translation></message>
<message><source>Profile</source>
  <translation>Perfil</translation></message>
<message><source>Give either {raster} or {stations}: one of them supplies the potentials.</source>
  <translation>Indique {raster} o bien {stations}: solo una de las dos entradas aporta los potenciales.</translation></message>
<message><source>The line meets no data, and gives no profile.</source>
  <translation>La línea no pasa por ningún dato y no da ningún perfil.</translation></message>
<message><source>No line meets any data. Draw it over the map or the stations, or raise WIDTH.</source>
  <translation>Ninguna línea pasa por los datos. Dibújela sobre el mapa o las estaciones, o aumente WIDTH.</translation></message>
<message><source>{profile} at {distance:.5g} m</source>
  <translation>{profile} a {distance:.5g} m</translation></message>
<message><source>{count} points lie off the DEM or on its no-data cells, and have no elevation: {points}.</source>
  <translation>{count} puntos caen fuera del MDE o en sus celdas sin datos, y no tienen elevación: {points}.</translation></message>
<message><source>The raster is sampled every {spacing:g} m.</source>
  <translation>El ráster se muestrea cada {spacing:g} m.</translation></message>
<message><source>{count} of {total} points lie where the raster is blank, and were left out.</source>
  <translation>{count} de {total} puntos caen donde el ráster está en blanco y se excluyeron.</translation></message>
<message><source>Stations were gathered from a corridor {width:g} m wide, centred on each line.</source>
  <translation>Las estaciones se tomaron de un corredor de {width:g} m de ancho, centrado en cada línea.</translation></message>
<message><source>Method: {name}.</source>
  <translation>Método: {name}.</translation></message>
<message><source>Model: {names}.</source>
  <translation>Modelo: {names}.</translation></message>
<message><source>Sources</source>
  <translation>Fuentes</translation></message>
<message><source>+ marks the positive end.</source>
  <translation>El signo + marca el extremo positivo.</translation></message>
<message><source>Fit bodies</source>
  <translation>Ajustar cuerpos</translation></message>
<message><source>free shape factor</source>
  <translation>factor de forma libre</translation></message>
<message><source>sphere</source>
  <translation>esfera</translation></message>
<message><source>horizontal cylinder</source>
  <translation>cilindro horizontal</translation></message>
<message><source>vertical cylinder</source>
  <translation>cilindro vertical</translation></message>
<message><source>inclined sheet</source>
  <translation>lámina inclinada</translation></message>
<message><source>none</source>
  <translation>ninguno</translation></message>
<message><source>constant</source>
  <translation>constante</translation></message>
<message><source>linear</source>
  <translation>lineal</translation></message>
<message><source>Model</source>
  <translation>Modelo</translation></message>
<message><source>Number of bodies (0 = automatic)</source>
  <translation>Número de cuerpos (0 = automático)</translation></message>
<message><source>Regional trend</source>
  <translation>Tendencia regional</translation></message>
<message><source>Information criterion, relative to the chosen model (lower is better)</source>
  <translation>Criterio de información, respecto al modelo elegido (menor es mejor)</translation></message>
<message><source>Model tried</source>
  <translation>Modelo probado</translation></message>
<message><source>RMS misfit (mV)</source>
  <translation>Desajuste RMS (mV)</translation></message>
<message><source>The models are compared by restricted maximum likelihood, allowing for correlated noise. The information criterion is −2 ln of that likelihood, plus a penalty for each body and parameter. The data cannot distinguish models that differ by less than 2. A model with more bodies is chosen only if the data also constrain every body. “+ terrain effect” marks a model with a term proportional to elevation.</source>
  <translation>Los modelos se comparan por máxima verosimilitud restringida, teniendo en cuenta el ruido correlacionado. El criterio de información es −2 ln de esa verosimilitud, más una penalización por cada cuerpo y parámetro. Los datos no distinguen modelos que difieren en menos de 2. Un modelo con más cuerpos solo se elige si los datos también restringen cada uno de ellos. “+ efecto topográfico” señala un modelo con un término proporcional a la elevación.</translation></message>
<message><source>Import a profile</source>
  <translation>Importar un perfil</translation></message>
<message><source>Profile file</source>
  <translation>Archivo del perfil</translation></message>
<message><source>Line on the map</source>
  <translation>Línea en el mapa</translation></message>
<message><source>The readings are gradients, and were summed to potentials.</source>
  <translation>Las lecturas son gradientes y se sumaron para dar potenciales.</translation></message>
<message><source>No result. {why}</source>
  <translation>Sin resultado. {why}</translation></message>
<message><source>No row has both a distance and an SP value. Check their columns.</source>
  <translation>Ninguna fila tiene a la vez una distancia y un valor de PE. Revise sus columnas.</translation></message>
<message><source>No line is named “{name}”. The lines are: {lines}. Name each line as its profile in a column “profile”, or, for a single profile, select one line.</source>
  <translation>Ninguna línea se llama “{name}”. Las líneas son: {lines}. Dé a cada línea el nombre de su perfil en una columna “profile” o, si hay un solo perfil, seleccione una línea.</translation></message>
<message><source>The start of the line was taken as the distance {start:g} m.</source>
  <translation>El inicio de la línea se tomó como la distancia {start:g} m.</translation></message>
<message><source>The data run {beyond:.4g} m beyond the end of the line, which was extended straight on. Check that it is the right line.</source>
  <translation>Los datos llegan {beyond:.4g} m más allá del final de la línea, que se prolongó en línea recta. Compruebe que es la línea correcta.</translation></message>
<message><source>The data end before the middle of the line. Check that their distances are in metres.</source>
  <translation>Los datos terminan antes de la mitad de la línea. Compruebe que sus distancias están en metros.</translation></message>
<message><source>Local wavenumber (Pham)</source>
  <translation>Número de onda local (Pham)</translation></message>
<message><source>Upward continuation (m)</source>
  <translation>Continuación ascendente (m)</translation></message>
<message><source>Width of the window (m)</source>
  <translation>Ancho de la ventana (m)</translation></message>
<message><source>Maximum number of sources per profile</source>
  <translation>Número máximo de fuentes por perfil</translation></message>
<message><source>Analytic signal and wavenumbers</source>
  <translation>Señal analítica y números de onda</translation></message>
<message><source>Analytic signal (mV/m)</source>
  <translation>Señal analítica (mV/m)</translation></message>
<message><source>Wavenumber (1/m)</source>
  <translation>Número de onda (1/m)</translation></message>
<message><source>Top: the amplitude of the analytic signal (the total gradient of the SP), which peaks over each source. Bottom: the local wavenumbers kx and kz, which are the horizontal and vertical derivatives of its phase. The profile was first continued upward by {height:.3g} m to reduce noise. Each source is computed from one shaded window.</source>
  <translation>Arriba: la amplitud de la señal analítica (el gradiente total del PE), máxima sobre cada fuente. Abajo: los números de onda locales kx y kz, derivadas horizontal y vertical de su fase. Antes se aplicó al perfil una continuación ascendente de {height:.3g} m para reducir el ruido. Cada fuente se calcula en una ventana sombreada.</translation></message>
<message><source>The RMS misfit is {rms} mV, on a profile whose SP has a range of {range} mV.</source>
  <translation>El desajuste RMS es de {rms} mV, en un perfil cuyo PE tiene un rango de {range} mV.</translation></message>
<message><source>The source at {distance} m along the line is {depth} m deep. Model: {model}.</source>
  <translation>La fuente a {distance} m a lo largo de la línea está a {depth} m de profundidad. Modelo: {model}.</translation></message>
<message><source>The model assumes ideal bodies in uniform ground. A wider, shallower body can give the same anomaly, so a depth is a likely maximum if no warning follows. Sloping ground or a regional trend that the method does not allow for can make a depth much too small or too large.</source>
  <translation>El modelo supone cuerpos ideales en un terreno homogéneo. Un cuerpo más ancho y somero puede dar la misma anomalía, así que una profundidad es un máximo probable si no sigue ninguna advertencia. Una pendiente o una tendencia regional que el método no tenga en cuenta puede dar una profundidad demasiado pequeña o demasiado grande.</translation></message>
<message><source>Top: observed and modelled SP. Middle: residuals (observed minus modelled). Bottom: the bodies under the ground surface.</source>
  <translation>Arriba: PE observado y calculado. En medio: residuos (observado menos calculado). Abajo: los cuerpos bajo la superficie del terreno.</translation></message>
<message><source>Depth (m)</source>
  <translation>Profundidad (m)</translation></message>
<message><source>Shape factor q</source>
  <translation>Factor de forma q</translation></message>
<message><source>Half-length (m)</source>
  <translation>Semilongitud (m)</translation></message>
<message><source>Reason for doubt</source>
  <translation>Motivo de duda</translation></message>
<message><source>Distance is measured along the profile. Depth is measured from the ground to the centre of the body, or to the top of a vertical cylinder.</source>
  <translation>La distancia se mide a lo largo del perfil. La profundidad se mide desde el terreno hasta el centro del cuerpo, o hasta el techo de un cilindro vertical.</translation></message>
<message><source>Brackets give 95% confidence intervals.</source>
  <translation>Los paréntesis dan los intervalos de confianza del 95 %.</translation></message>
<message><source>This method gives no confidence intervals; “Fit bodies” does.</source>
  <translation>Este método no da intervalos de confianza; “Ajustar cuerpos” sí los da.</translation></message>
<message><source>The model that is named is the ideal body with the nearest q.</source>
  <translation>El modelo indicado es el cuerpo ideal con el q más cercano.</translation></message>
<message><source>The shape factor q says how fast the anomaly decays: it is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder.</source>
  <translation>El factor de forma q indica con qué rapidez decae la anomalía: vale 1,5 para una esfera, 1 para un cilindro horizontal y 0,5 para un cilindro vertical.</translation></message>
<message><source>A sheet has no q. Its half-length runs from its centre to either edge.</source>
  <translation>Una lámina no tiene q. Su semilongitud va del centro a cualquiera de sus bordes.</translation></message>
<message><source>Amplitude k</source>
  <translation>Amplitud k</translation></message>
<message><source>θ and k are the parameters of El-Araby's equation, V = k (x cos θ + z sin θ) / (x² + z²)^q, where x is the distance from the body and z is its depth. The polarisation angle θ runs from 0° to 180°, and gives only the axis of the body. The direction of the positive end is θ if k is positive, and θ + 180° if k is negative.</source>
  <translation>θ y k son los parámetros de la ecuación de El-Araby, V = k (x cos θ + z sen θ) / (x² + z²)^q, donde x es la distancia al cuerpo y z su profundidad. El ángulo de polarización θ va de 0° a 180°, y solo da el eje del cuerpo. La dirección del extremo positivo es θ si k es positiva, y θ + 180° si k es negativa.</translation></message>
<message><source>A sheet gives V = k ln(r₁² / r₂²), where r₁ and r₂ are the distances to its upper and lower edges. Its θ is its inclination: the angle of the upper edge, seen from the centre, from 0° to 180°. The direction of the positive end is θ if k is negative, and θ + 180° if k is positive.</source>
  <translation>Una lámina da V = k ln(r₁² / r₂²), donde r₁ y r₂ son las distancias a sus bordes superior e inferior. Su θ es su inclinación: el ángulo del borde superior, visto desde el centro, de 0° a 180°. La dirección del extremo positivo es θ si k es negativa, y θ + 180° si k es positiva.</translation></message>
<message><source>Polarisation angle θ (°)</source>
  <translation>Ángulo de polarización θ (°)</translation></message>
<message><source>Shape factor (El-Araby)</source>
  <translation>Factor de forma (El-Araby)</translation></message>
<message><source>Origin (m along the profile)</source>
  <translation>Origen (m a lo largo del perfil)</translation></message>
<message><source>Offset s (m)</source>
  <translation>Separación s (m)</translation></message>
<message><source>Base level (mV)</source>
  <translation>Nivel de base (mV)</translation></message>
<message><source>The origin, which is the point above the body, was taken at {used} m, and the base level, which is the SP far from the body, as {level} mV. The first estimates, from the maximum and minimum of the anomaly (Stanley's construction), were {origin} m and {base} mV.</source>
  <translation>El origen, que es el punto sobre el cuerpo, se tomó en {used} m, y el nivel de base, que es el PE lejos del cuerpo, en {level} mV. Las primeras estimaciones, a partir del máximo y el mínimo de la anomalía (construcción de Stanley), fueron {origin} m y {base} mV.</translation></message>
<message><source>The method solves for the body from the SP at the origin and at an offset s on either side. The plots and the table give the solution for each usable offset. The vertical line marks the one with the lowest RMS misfit, s = {offset} m, which is reported.</source>
  <translation>El método determina el cuerpo a partir del PE en el origen y a una separación s a cada lado. Los gráficos y la tabla dan la solución para cada separación utilizable. La línea vertical marca la de menor desajuste RMS, s = {offset} m, que es la que se presenta.</translation></message>
<message><source>4. Sections</source>
  <translation>4. Secciones</translation></message>
<message><source>{parameter} is too near zero for flow to make any potential. Correct or clear it.</source>
  <translation>{parameter} está demasiado cerca de cero para que el flujo genere potencial. Corríjalo o déjelo vacío.</translation></message>
<message><source>A water table {depth:g} m down is too deep for a section {length:.4g} m long. Lower WATER_DEPTH to less than that length.</source>
  <translation>Un nivel freático a {depth:g} m es demasiado profundo para una sección de {length:.4g} m de largo. Reduzca WATER_DEPTH a menos de esa longitud.</translation></message>
<message><source>The recharge zone is assumed to lie from {a:.4g} to {b:.4g} m along the profile, and the discharge zone from {c:.4g} to {d:.4g} m.</source>
  <translation>Se supone que la zona de recarga va de {a:.4g} a {b:.4g} m a lo largo del perfil, y la de descarga de {c:.4g} a {d:.4g} m.</translation></message>
<message><source>Rain is assumed to fall on all the ground, and to leave between {c:.4g} and {d:.4g} m along the profile.</source>
  <translation>Se supone que la lluvia cae sobre todo el terreno y sale entre {c:.4g} y {d:.4g} m a lo largo del perfil.</translation></message>
<message><source>The water flows uphill. Check the zones and the sign of the streaming current coefficient.</source>
  <translation>El agua fluye cuesta arriba. Compruebe las zonas y el signo del coeficiente de corriente electrocinética.</translation></message>
<message><source>Not used with this kind of flow: {parameters}.</source>
  <translation>No se usa con este tipo de flujo: {parameters}.</translation></message>
<message><source>These wells lie outside the aquifer, and cannot be used: {features}. Check their distances and depths in “{layer}”, or enlarge the aquifer.</source>
  <translation>Estos pozos quedan fuera del acuífero y no se pueden usar: {features}. Revise sus distancias y profundidades en “{layer}”, o amplíe el acuífero.</translation></message>
<message><source>Elevation</source>
  <translation>Elevación</translation></message>
<message><source>Depth</source>
  <translation>Profundidad</translation></message>
<message><source>The hydraulic head drops by {drop} m from the recharge zone to the discharge zone.</source>
  <translation>La carga hidráulica baja {drop} m de la zona de recarga a la zona de descarga.</translation></message>
<message><source>The hydraulic head drops by {drop} m along the line.</source>
  <translation>La carga hidráulica baja {drop} m a lo largo de la línea.</translation></message>
<message><source>The flux is {flux} m²/s (m³/s of water for each metre across the profile).</source>
  <translation>El caudal es de {flux} m²/s (m³/s de agua por metro perpendicular al perfil).</translation></message>
<message><source>Dots: wells.</source>
  <translation>Puntos: pozos.</translation></message>
<message><source>Hydraulic conductivity</source>
  <translation>Conductividad hidráulica</translation></message>
<message><source>Hydraulic head</source>
  <translation>Carga hidráulica</translation></message>
<message><source>Distance of the well (m)</source>
  <translation>Distancia del pozo (m)</translation></message>
<message><source>Depth of the measurement (m)</source>
  <translation>Profundidad de la medida (m)</translation></message>
<message><source>Observed head (m)</source>
  <translation>Carga observada (m)</translation></message>
<message><source>Residual: observed minus modelled (m)</source>
  <translation>Residuo: observado menos calculado (m)</translation></message>
<message><source>The weight of smoothing λ is chosen to minimise ABIC, Akaike's Bayesian information criterion. The vertical line marks the chosen λ.</source>
  <translation>El peso del suavizado λ se elige para minimizar el ABIC, el criterio de información bayesiano de Akaike. La línea vertical marca el λ elegido.</translation></message>
<message><source>The curve is that of the last smooth iteration.</source>
  <translation>La curva es la de la última iteración suave.</translation></message>
<message><source>Left: {left} Right: {right}</source>
  <translation>Izquierda: {left} Derecha: {right}</translation></message>
<message><source>Weight of smoothing λ</source>
  <translation>Peso del suavizado λ</translation></message>
<message><source>Contours: hydraulic head (m).</source>
  <translation>Isolíneas: carga hidráulica (m).</translation></message>
<message><source>Arrows: groundwater flow.</source>
  <translation>Flechas: flujo subterráneo.</translation></message>
<message><source>Thick line: water table.</source>
  <translation>Línea gruesa: nivel freático.</translation></message>
<message><source>Recharge at ▼, discharge at ▲.</source>
  <translation>Recarga en ▼, descarga en ▲.</translation></message>
<message><source>Model groundwater flow</source>
  <translation>Modelar el flujo de agua subterránea</translation></message>
<message><source>Bodies</source>
  <translation>Cuerpos</translation></message>
<message><source>Head drop (m)</source>
  <translation>Caída de carga hidráulica (m)</translation></message>
<message><source>Modelled profile</source>
  <translation>Perfil modelado</translation></message>
<message><source>Model cells</source>
  <translation>Celdas del modelo</translation></message>
<message><source>Flux (m²/s)</source>
  <translation>Caudal (m²/s)</translation></message>
<message><source>These bodies of “{layer}” miss the aquifer: {features}. Draw them with x as the distance along the profile and y as the elevation.</source>
  <translation>Estos cuerpos de “{layer}” quedan fuera del acuífero: {features}. Dibújelos con x como distancia a lo largo del perfil e y como elevación.</translation></message>
<message><source>Modelled flow</source>
  <translation>Flujo modelado</translation></message>
<message><source>The flow gives an SP anomaly with a range of {range} mV.</source>
  <translation>El flujo da una anomalía de PE con un rango de {range} mV.</translation></message>
<message><source>Top: the modelled SP, relative to the first station. Bottom: the model.</source>
  <translation>Arriba: el PE calculado, respecto a la primera estación. Abajo: el modelo.</translation></message>
<message><source>The hydraulic head rises up to {height:.3g} m above the ground, so this ground cannot take so much rain. Lower the rain, or raise the hydraulic conductivity.</source>
  <translation>La carga hidráulica sube hasta {height:.3g} m sobre el terreno, que no puede absorber tanta lluvia. Reduzca la lluvia o aumente la conductividad hidráulica.</translation></message>
<message><source>Give a head drop or a flux, not both: each follows from the other.</source>
  <translation>Indique una caída de carga hidráulica o un caudal, no ambos: cada uno se deduce del otro.</translation></message>
<message><source>With no head drop and no flux given, a drop of {drop:.4g} m was used.</source>
  <translation>Como no se indicó caída de carga hidráulica ni caudal, se usó una caída de {drop:.4g} m.</translation></message>
<message><source>Model current sources</source>
  <translation>Modelar fuentes de corriente</translation></message>
<message><source>▲ source (+), ▼ sink (−); the area is proportional to the current.</source>
  <translation>▲ fuente (+), ▼ sumidero (−); el área es proporcional a la corriente.</translation></message>
<message><source>Dots: dipoles.</source>
  <translation>Puntos: dipolos.</translation></message>
<message><source>SP of current sources</source>
  <translation>PE de fuentes de corriente</translation></message>
<message><source>The sources give an SP anomaly with a range of {range} mV.</source>
  <translation>Las fuentes dan una anomalía de PE con un rango de {range} mV.</translation></message>
<message><source>The column “{field}” of “{layer}” is for the other STRIKE, and was read as “{expected}”. Check {parameter}.</source>
  <translation>La columna “{field}” de “{layer}” corresponde al otro STRIKE, y se leyó como “{expected}”. Revise {parameter}.</translation></message>
<message><source>A source must lie below the ground and within {count} lengths of the profile. Correct dist_m and depth_m, which is positive down, in {features} of “{layer}”.</source>
  <translation>Una fuente debe estar bajo el terreno y a menos de {count} longitudes del perfil. Corrija dist_m y depth_m, que es positivo hacia abajo, en {features} de “{layer}”.</translation></message>
<message><source>Import a resistivity section</source>
  <translation>Importar una sección de resistividad</translation></message>
<message><source>Resistivity model</source>
  <translation>Modelo de resistividad</translation></message>
<message><source>Sensitivity column</source>
  <translation>Columna de la sensibilidad</translation></message>
<message><source>Resistivity section</source>
  <translation>Sección de resistividad</translation></message>
<message><source>Resistivity</source>
  <translation>Resistividad</translation></message>
<message><source>The file has map coordinates. Give their CRS to put it on the map.</source>
  <translation>El archivo tiene coordenadas de mapa. Indique su SRC para ubicarlo en el mapa.</translation></message>
<message><source>The file's own coordinates lie far from the line, and were not used.</source>
  <translation>Las coordenadas del propio archivo están lejos de la línea y no se usaron.</translation></message>
<message><source>The section starts at {start:g} m and misses the line, which is {length:.5g} m long. Draw the line from the section's distance 0.</source>
  <translation>La sección empieza en {start:g} m y queda fuera de la línea, que mide {length:.5g} m. Dibuje la línea desde la distancia 0 de la sección.</translation></message>
<message><source>{parameter} holds {count} lines. Select one, and use selected features only.</source>
  <translation>{parameter} contiene {count} líneas. Seleccione una y use solo los objetos seleccionados.</translation></message>
<message><source>The cells lie on one line, so no picture of them was written.</source>
  <translation>Las celdas están alineadas, así que no se escribió ninguna imagen de ellas.</translation></message>
<message><source>Invert for hydraulic head</source>
  <translation>Invertir para obtener la carga hidráulica</translation></message>
<message><source>Differences in head are inversely proportional to the assumed streaming current coefficient and resistivity, and all the SP is taken to be streaming potential. The data constrain the head only near the surface; at depth it is a smooth extrapolation. Its absolute level comes from the wells or, without wells, from the ground elevation of the discharge zone.</source>
  <translation>Las diferencias de carga son inversamente proporcionales al coeficiente de corriente electrocinética y a la resistividad supuestos, y todo el PE se atribuye al potencial electrocinético. Los datos solo restringen la carga cerca de la superficie; en profundidad es una extrapolación suave. Su nivel absoluto procede de los pozos o, si no los hay, de la elevación del terreno en la zona de descarga.</translation></message>
<message><source>Invert for hydraulic conductivity (permeability)</source>
  <translation>Invertir para obtener la conductividad hidráulica (permeabilidad)</translation></message>
<message><source>smooth</source>
  <translation>suave</translation></message>
<message><source>compact</source>
  <translation>compacto</translation></message>
<message><source>Maximum number of iterations</source>
  <translation>Número máximo de iteraciones</translation></message>
<message><source>Minimum hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica mínima (m/s)</translation></message>
<message><source>Maximum hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica máxima (m/s)</translation></message>
<message><source>This method detects horizontal channels (high conductivity) and vertical barriers (low conductivity). It has little sensitivity to horizontal barriers and vertical channels. It does not resolve depth: the smoothing sets the depth at which a body appears.</source>
  <translation>Este método detecta canales horizontales (conductividad alta) y barreras verticales (conductividad baja). Es poco sensible a las barreras horizontales y a los canales verticales. No resuelve la profundidad: el suavizado fija aquella a la que aparece un cuerpo.</translation></message>
<message><source>The hydraulic conductivity is highest, {k} m/s, at {distance} m along the line.</source>
  <translation>La conductividad hidráulica es máxima, {k} m/s, a {distance} m a lo largo de la línea.</translation></message>
<message><source>The hydraulic conductivity is lowest, {k} m/s, at {distance} m along the line.</source>
  <translation>La conductividad hidráulica es mínima, {k} m/s, a {distance} m a lo largo de la línea.</translation></message>
<message><source>The data require no contrast in hydraulic conductivity.</source>
  <translation>Los datos no requieren ningún contraste de conductividad hidráulica.</translation></message>
<message><source>The highest and lowest hydraulic conductivities are poorly constrained, and are not quoted. See the warnings.</source>
  <translation>Las conductividades hidráulicas máxima y mínima están mal restringidas, y no se citan. Vea las advertencias.</translation></message>
<message><source>Invert for current sources</source>
  <translation>Invertir para obtener fuentes de corriente</translation></message>
<message><source>No net current</source>
  <translation>Corriente neta nula</translation></message>
<message><source>Depth weighting exponent</source>
  <translation>Exponente de la ponderación por profundidad</translation></message>
<message><source>Noise-to-signal ratio</source>
  <translation>Relación ruido/señal</translation></message>
<message><source>Sources only where the signal exceeds the noise</source>
  <translation>Fuentes solo donde la señal supera el ruido</translation></message>
<message><source>Poles and dipoles</source>
  <translation>Polos y dipolos</translation></message>
<message><source>Current sources</source>
  <translation>Fuentes de corriente</translation></message>
<message><source>The model cells show currents even where the data hold only noise. Ask for SOURCES, or for the report, to test the significance of the sources.</source>
  <translation>Las celdas del modelo muestran corrientes incluso donde los datos solo contienen ruido. Pida SOURCES, o el informe, para comprobar si las fuentes son significativas.</translation></message>
<message><source>Do not interpret the model cells as sources. The model is not unique: it fits noise too, and other current distributions fit equally well.</source>
  <translation>No interprete las celdas del modelo como fuentes. El modelo no es único: también ajusta el ruido, y otras distribuciones de corriente ajustan igual de bien.</translation></message>
<message><source>The sources are assumed to be infinitely long across the profile, so their strengths are per metre of that length. A round anomaly comes out too shallow: choose point sources for it in STRIKE.</source>
  <translation>Se supone que las fuentes son infinitamente largas a través del perfil, así que sus intensidades se dan por metro de esa longitud. Una anomalía redonda resulta demasiado somera: elija para ella fuentes puntuales en STRIKE.</translation></message>
<message><source>The poles and dipoles have an RMS misfit of {rms} mV.</source>
  <translation>Los polos y dipolos tienen un desajuste RMS de {rms} mV.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. Positions along the line are better constrained than depths, and a source under another is poorly resolved. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>El modelo no es único: otras distribuciones de corriente ajustan igual de bien. Las posiciones a lo largo de la línea están mejor restringidas que las profundidades, y una fuente situada bajo otra se resuelve mal. Todas las corrientes son inversamente proporcionales a la resistividad supuesta.</translation></message>
<message><source>A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.</source>
  <translation>Un {kind} de {strength} {unit} está a {distance} m a lo largo de la línea, a {depth} m de profundidad.</translation></message>
<message><source>Source</source>
  <translation>Fuente</translation></message>
<message><source>Strength</source>
  <translation>Intensidad</translation></message>
<message><source>Distance is measured along the profile, and depth from the ground.</source>
  <translation>La distancia se mide a lo largo del perfil, y la profundidad desde el terreno.</translation></message>
<message><source>For these long sources, both are given per metre across the profile.</source>
  <translation>Para estas fuentes alargadas, ambos se dan por metro perpendicular al perfil.</translation></message>
<message><source>From the top: the observed and modelled SP; the current in each model cell; the SP in the ground; the assumed resistivity; and the resolution.</source>
  <translation>De arriba abajo: el PE observado y calculado; la corriente en cada celda del modelo; el PE en el subsuelo; la resistividad supuesta; y la resolución.</translation></message>
<message><source>Uniform resistivity (Ω·m)</source>
  <translation>Resistividad uniforme (Ω·m)</translation></message>
<message><source>Depth of the section (m)</source>
  <translation>Profundidad de la sección (m)</translation></message>
<message><source>Cell width (m)</source>
  <translation>Ancho de celda (m)</translation></message>
<message><source>Cell height (m)</source>
  <translation>Alto de celda (m)</translation></message>
<message><source>between two zones</source>
  <translation>entre dos zonas</translation></message>
<message><source>under rain</source>
  <translation>bajo lluvia</translation></message>
<message><source>under a water table</source>
  <translation>bajo un nivel freático</translation></message>
<message><source>Kind of flow (boundary conditions)</source>
  <translation>Tipo de flujo (condiciones de contorno)</translation></message>
<message><source>Recharge from rain (mm/year)</source>
  <translation>Recarga por lluvia (mm/año)</translation></message>
<message><source>Depth of the water table (m)</source>
  <translation>Profundidad del nivel freático (m)</translation></message>
<message><source>Background hydraulic conductivity (m/s)</source>
  <translation>Conductividad hidráulica de fondo (m/s)</translation></message>
<message><source>Streaming current coefficient (A/m²)</source>
  <translation>Coeficiente de corriente electrocinética (A/m²)</translation></message>
<message><source>Start of the recharge zone (m)</source>
  <translation>Inicio de la zona de recarga (m)</translation></message>
<message><source>End of the recharge zone (m)</source>
  <translation>Fin de la zona de recarga (m)</translation></message>
<message><source>Start of the discharge zone (m)</source>
  <translation>Inicio de la zona de descarga (m)</translation></message>
<message><source>End of the discharge zone (m)</source>
  <translation>Fin de la zona de descarga (m)</translation></message>
<message><source>Section of the streaming current coefficient</source>
  <translation>Sección del coeficiente de corriente electrocinética</translation></message>
<message><source>Line sources, long across the profile (2-D)</source>
  <translation>Fuentes lineales, largas a través del perfil (2D)</translation></message>
<message><source>Point sources, under the profile (3-D)</source>
  <translation>Fuentes puntuales, bajo el perfil (3D)</translation></message>
<message><source>Shape of the sources</source>
  <translation>Forma de las fuentes</translation></message>
<message><source>Noise (mV)</source>
  <translation>Ruido (mV)</translation></message>
<message><source>Wells</source>
  <translation>Pozos</translation></message>
<message><source>Standard deviation of a measured head (m)</source>
  <translation>Desviación estándar de una carga medida (m)</translation></message>
<message><source>on the map, beside the profile</source>
  <translation>en el mapa, junto al perfil</translation></message>
<message><source>on distance and elevation axes</source>
  <translation>en ejes de distancia y elevación</translation></message>
<message><source>Placement of the raster</source>
  <translation>Ubicación del ráster</translation></message>
<message><source>Gap between the line and the raster (m)</source>
  <translation>Separación entre la línea y el ráster (m)</translation></message>
<message><source>Section</source>
  <translation>Sección</translation></message>
<message><source>Frame of the section</source>
  <translation>Marco de la sección</translation></message>
<message><source>Noise</source>
  <translation>Ruido</translation></message>
<message><source>Iteration</source>
  <translation>Iteración</translation></message>
<message><source>The RMS misfit after each iteration. The dashed line is the assumed noise.</source>
  <translation>El desajuste RMS tras cada iteración. La línea discontinua es el ruido supuesto.</translation></message>
<message><source>A resolution of 1 means that the data alone determine a cell. Near 0, its value comes from the regularisation, which prefers a smooth or a compact model.</source>
  <translation>Una resolución de 1 significa que los datos por sí solos determinan una celda. Cerca de 0, su valor procede de la regularización, que favorece un modelo suave o compacto.</translation></message>
<message><source>The section of {columns} × {rows} model cells has an RMS misfit of {rms} mV, for an assumed noise of {noise} mV.</source>
  <translation>La sección de {columns} × {rows} celdas del modelo tiene un desajuste RMS de {rms} mV, para un ruido supuesto de {noise} mV.</translation></message>
<message><source>The section “{layer}”: {doubt}.</source>
  <translation>La sección “{layer}”: {doubt}.</translation></message>
<message><source>There are too few points with a position. Give a profile of at least two.</source>
  <translation>Hay muy pocos puntos con posición. Dé un perfil que tenga al menos dos.</translation></message>
<message><source>Neighbouring stations were averaged, since the inversion takes at most {limit} stations.</source>
  <translation>Se promediaron estaciones vecinas, porque la inversión admite como máximo {limit} estaciones.</translation></message>
<message><source>Frame</source>
  <translation>Marco</translation></message>
<message><source>Leaders to the ends of the line</source>
  <translation>Líneas guía hacia los extremos de la línea</translation></message>
<message><source>The computer ran out of memory. Use fewer data or larger cells.</source>
  <translation>El equipo se quedó sin memoria. Use menos datos o celdas más grandes.</translation></message>
<message><source>The Python library {name} is missing from this QGIS. On Linux, install the package python3-{name}; on Windows, add it with OSGeo4W Setup; on macOS, use the official QGIS installer. Then restart QGIS.</source>
  <translation>En este QGIS falta la biblioteca de Python {name}. En Linux, instale el paquete python3-{name}; en Windows, añádala con OSGeo4W Setup; en macOS, use el instalador oficial de QGIS. Después reinicie QGIS.</translation></message>
<message><source>{parameter} is empty. Choose a layer for it.</source>
  <translation>El parámetro {parameter} está vacío. Elija una capa para él.</translation></message>
<message><source>{parameter} is not a number.</source>
  <translation>{parameter} no es un número.</translation></message>
<message><source>{parameter} must be above zero. Correct or clear it.</source>
  <translation>{parameter} debe ser mayor que cero. Corrija o borre el valor.</translation></message>
<message><source>{parameter} has no such option. Give a whole number from 0 to {last}.</source>
  <translation>{parameter} no tiene esa opción. Indique un entero de 0 a {last}.</translation></message>
<message><source>The layer for {parameter} cannot be opened. Check that it exists and is readable.</source>
  <translation>No se puede abrir la capa de {parameter}. Compruebe que existe y que se puede leer.</translation></message>
<message><source>A contour interval of {interval:g} mV gives more than {limit} levels. Try {better:g} mV.</source>
  <translation>Un intervalo entre isolíneas de {interval:g} mV da más de {limit} niveles. Pruebe con {better:g} mV.</translation></message>
<message><source>none (local coordinates)</source>
  <translation>ninguno (coordenadas locales)</translation></message>
<message><source>Add files…</source>
  <translation>Añadir archivos…</translation></message>
<message><source>Remove</source>
  <translation>Quitar</translation></message>
<message><source>pair {name}</source>
  <translation>par {name}</translation></message>
<message><source>line {name}</source>
  <translation>línea {name}</translation></message>
<message><source>no line</source>
  <translation>sin línea</translation></message>
<message><source>In “{layer}”, the elevations of these stations are no-data codes, or lie far above or below those of their neighbours, and were not used: {stations}. Correct or clear them.</source>
  <translation>En “{layer}”, las elevaciones de estas estaciones son códigos de ausencia de datos, o quedan muy por encima o por debajo de las vecinas, y no se usaron: {stations}. Corríjalas o déjelas vacías.</translation></message>
<message><source>In “{layer}”, these elevations are no-data codes, or lie far above or below the rest of the model, and were not used: {features}. Correct them.</source>
  <translation>En “{layer}”, estas elevaciones son códigos de ausencia de datos, o quedan muy por encima o por debajo del resto del modelo, y no se usaron: {features}. Corríjalas.</translation></message>
<message><source>The DEM drops abruptly to cells of exactly 0, as a clipped DEM does, so its zeros were taken as no data. Set its no-data value to 0. If the zeros are the sea, add 0.01 m to the DEM with the raster calculator.</source>
  <translation>El MDE cae bruscamente a celdas de exactamente 0, como un MDE recortado, por lo que sus ceros se tomaron como ausencia de datos. Fije su valor sin datos en 0. Si los ceros son el mar, sume 0.01 m al MDE con la calculadora ráster.</translation></message>
<message><source>Some cells of the DEM hold no-data codes, or lie far above or below their neighbours, and were not used. Set its no-data value, or correct those cells.</source>
  <translation>Algunas celdas del MDE contienen códigos de ausencia de datos, o quedan muy por encima o por debajo de sus vecinas, y no se usaron. Fije su valor sin datos o corrija esas celdas.</translation></message>
<message><source>This affects: {stations}.</source>
  <translation>Esto afecta a: {stations}.</translation></message>
<message><source>The DEM states its elevations in units of {size:.4g} m (a foot is 0.3048 m), and they were converted to metres.</source>
  <translation>El MDE da sus elevaciones en unidades de {size:.4g} m (un pie son 0.3048 m), y se convirtieron a metros.</translation></message>
<message><source>The DEM states no unit, and its values are 3.28 times the stations' elevations. It was taken to be in feet, and is used in metres.</source>
  <translation>El MDE no indica unidad, y sus valores son 3.28 veces las elevaciones de las estaciones. Se supuso que está en pies, y se usa en metros.</translation></message>
<message><source>The DEM and the stations' elevations differ by a factor of 3.28, so one of them is in feet where metres are expected, or the reverse. The DEM was used: check the units of both.</source>
  <translation>El MDE y las elevaciones de las estaciones difieren en un factor de 3.28: uno de los dos está en pies donde se esperan metros, o al revés. Se usó el MDE: compruebe las unidades de ambos.</translation></message>
<message><source>The DEM's relief differs from the stations' elevations by about {misfit:.3g} m. The DEM was used: check that it holds ground elevations, in metres.</source>
  <translation>El relieve del MDE difiere de las elevaciones de las estaciones en unos {misfit:.3g} m. Se usó el MDE: compruebe que contiene las elevaciones del terreno, en metros.</translation></message>
<message><source>The DEM's CRS is in feet, and the DEM does not state the unit of its elevations, which were taken as metres. If they are feet, multiply the DEM by 0.3048 with the raster calculator.</source>
  <translation>El SRC del MDE está en pies, y el MDE no indica la unidad de sus elevaciones, que se tomaron como metros. Si son pies, multiplique el MDE por 0.3048 con la calculadora ráster.</translation></message>
<message><source>The column “{field}” holds text that is not a number, such as “{text}”, in {features}. Correct or clear those values, or choose another column.</source>
  <translation>La columna “{field}” contiene texto que no es un número, como “{text}”, en {features}. Corrija o borre esos valores, o elija otra columna.</translation></message>
<message><source>The column “{field}” holds values that are not times, such as “{text}”, in {features}. Write them as 2024-02-13 08:05, or as 08:05.</source>
  <translation>La columna “{field}” contiene valores que no son horas, como “{text}”, en {features}. Escríbalos como 2024-02-13 08:05 o como 08:05.</translation></message>
<message><source>{features} of “{layer}”</source>
  <translation>{features} de “{layer}”</translation></message>
<message><source>reading {name}</source>
  <translation>la lectura {name}</translation></message>
<message><source>readings {names}</source>
  <translation>las lecturas {names}</translation></message>
<message><source>station {name}</source>
  <translation>la estación {name}</translation></message>
<message><source>stations {names}</source>
  <translation>las estaciones {names}</translation></message>
<message><source>the feature ({rows})</source>
  <translation>el objeto ({rows})</translation></message>
<message><source>the features ({rows})</source>
  <translation>los objetos ({rows})</translation></message>
<message><source>Every feature of “{layer}” is rejected by its column “exclude”. Set exclude to 0 for the features that are to be used.</source>
  <translation>Todos los objetos de “{layer}” están rechazados por su columna “exclude”. Ponga exclude a 0 en los que deban usarse.</translation></message>
<message><source>Rejected by the column “exclude” ({count}): {features}.</source>
  <translation>Rechazado por la columna “exclude” ({count}): {features}.</translation></message>
<message><source>No feature of “{layer}” has both a position and a value in “{field}”. Choose the column that holds the values, or another layer.</source>
  <translation>Ningún objeto de “{layer}” tiene a la vez posición y un valor en “{field}”. Elija la columna que contiene los valores, u otra capa.</translation></message>
<message><source>Skipped {count} of {total} features of “{layer}” that lack a position or a value in “{field}”: {features}.</source>
  <translation>Se omitieron {count} de {total} objetos de “{layer}” que carecen de posición o de valor en “{field}”: {features}.</translation></message>
<message><source>“{field}” must be above zero, but is zero or negative in {features}. Correct those values. The column must hold the quantity itself, not its logarithm.</source>
  <translation>“{field}” debe ser mayor que cero, pero es cero o negativo en {features}. Corrija esos valores. La columna debe contener la magnitud misma, no su logaritmo.</translation></message>
<message><source>feature {id}</source>
  <translation>el objeto {id}</translation></message>
<message><source>features {ids}</source>
  <translation>los objetos {ids}</translation></message>
<message><source>“{layer}” has no column “{field}”. Its columns are: {fields}.</source>
  <translation>“{layer}” no tiene la columna “{field}”. Sus columnas son: {fields}.</translation></message>
<message><source>Add that column, or rename the column that holds these values.</source>
  <translation>Añada esa columna o cambie el nombre de la que contiene esos valores.</translation></message>
<message><source>Choose a column in {parameter}.</source>
  <translation>Elija una columna en {parameter}.</translation></message>
<message><source>rows {numbers}</source>
  <translation>las filas {numbers}</translation></message>
<message><source>A line has no length. Draw it with at least two vertices.</source>
  <translation>Una línea tiene longitud nula. Dibújela con al menos dos vértices.</translation></message>
<message><source>Skipped lines of no length: {features}.</source>
  <translation>Se omitieron líneas de longitud nula: {features}.</translation></message>
<message><source>Skipped {count} readings of the layer “{layer}” that run from a station to itself: {features}. If they join two stations, correct the names or lower the snapping tolerance.</source>
  <translation>Se omitieron {count} lecturas de la capa “{layer}” que van de una estación a sí misma: {features}. Si unen dos estaciones, corrija los nombres o reduzca la tolerancia de autoensamblado.</translation></message>
<message><source>These are pieces of a rejected reading, yet are still used: {features}. Set their column “exclude” to 1 in the layer “{layer}”, or reject the reading before tying crossings.</source>
  <translation>Estos fragmentos de una lectura rechazada se siguen usando: {features}. Ponga su columna “exclude” a 1 en la capa “{layer}”, o rechace la lectura antes de enlazar los cruces.</translation></message>
<message><source>Every reading runs from a station to itself. Check the rear and front station columns, or lower the snapping tolerance.</source>
  <translation>Todas las lecturas van de una estación a sí misma. Revise las columnas de las estaciones trasera y delantera, o reduzca la tolerancia de autoensamblado.</translation></message>
<message><source>The noise in the column “{field}” is empty, zero or negative in {features}. Enter values above zero, or clear them and give {parameter} to be used instead.</source>
  <translation>El ruido de la columna “{field}” está vacío, es cero o es negativo en {features}. Introduzca valores mayores que cero, o bórrelos e indique {parameter} para sustituirlos.</translation></message>
<message><source>Some field books state no noise ({books}), so the noise that the others state was not used. To use it, give {parameter} for the books that lack it.</source>
  <translation>Algunas libretas de campo no indican el ruido ({books}), así que no se usó el que indican las demás. Para usarlo, indique {parameter} para las libretas que no lo tienen.</translation></message>
<message><source>QGIS cannot transform coordinates from {source} to {target}. If it could earlier, restart QGIS. Otherwise put all the layers into one CRS.</source>
  <translation>QGIS no puede transformar las coordenadas de {source} a {target}. Si antes podía, reinicie QGIS. Si no, ponga todas las capas en un mismo SRC.</translation></message>
<message><source>Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which they were measured.</source>
  <translation>Coordenadas como {x:.10g}, {y:.10g} no corresponden al SRC {crs}. Establezca el SRC en el que se midieron.</translation></message>
<message><source>The coordinates were converted to the unit of the CRS.</source>
  <translation>Las coordenadas se convirtieron a la unidad del SRC.</translation></message>
<message><source>Longitudes and latitudes were taken to be on WGS 84.</source>
  <translation>Se supuso que las longitudes y latitudes están en WGS 84.</translation></message>
<message><source>The coordinates look like degrees. Choose a geographic CRS, such as EPSG:4326.</source>
  <translation>Las coordenadas parecen grados. Elija un SRC geográfico, como EPSG:4326.</translation></message>
<message><source>No CRS was given, so the coordinates are taken as metres on a local grid.</source>
  <translation>No se indicó un SRC, por lo que las coordenadas se toman como metros en un sistema local.</translation></message>
<message><source>“{x}” holds latitudes and “{y}” longitudes, so the axes were swapped.</source>
  <translation>“{x}” contiene latitudes y “{y}” longitudes, por lo que se intercambiaron los ejes.</translation></message>
<message><source>“{x}” was read as the longitude and “{y}” as the latitude, but the reverse is possible too. Say which is which with {x_setting} and {y_setting}.</source>
  <translation>“{x}” se leyó como la longitud y “{y}” como la latitud, pero también es posible lo contrario. Indíquelo con {x_setting} y {y_setting}.</translation></message>
<message><source>The coordinates are in feet, but “{column}” states no unit and was read as metres. Add (ft) or (m) to its heading.</source>
  <translation>Las coordenadas están en pies, pero “{column}” no indica ninguna unidad y se leyó en metros. Añada (ft) o (m) a su encabezado.</translation></message>
<message><source>As written, the positions lie outside the area of {crs}, so the axes were swapped: “{y}” is taken as x and “{x}” as y.</source>
  <translation>Tal como están escritas, las posiciones quedan fuera del área de {crs}, así que se intercambiaron los ejes: “{y}” se toma como x y “{x}” como y.</translation></message>
<message><source>Each position was read as latitude, then longitude. Check it on the map.</source>
  <translation>Cada posición se leyó como latitud y luego longitud. Compruébelo en el mapa.</translation></message>
<message><source>“{x}” and “{y}” hold coordinates, and nothing tells which is the easting or longitude. Say so with {x_setting} and {y_setting}, or give a projected CRS.</source>
  <translation>“{x}” y “{y}” contienen coordenadas, y nada indica cuál es el este o la longitud. Indíquelo con {x_setting} y {y_setting}, o dé un SRC proyectado.</translation></message>
<message><source>The positions lie far outside the area of {crs}. Check the CRS, the signs and the order of the coordinates.</source>
  <translation>Las posiciones quedan muy lejos del área de {crs}. Compruebe el SRC, los signos y el orden de las coordenadas.</translation></message>
<message><source>{parameter} is {value:g}, which is not physically possible. Give a value from {least} to {most} {unit}, or clear it.</source>
  <translation>{parameter} vale {value:g}, lo que es físicamente imposible. Dé un valor de {least} a {most} {unit} o déjelo vacío.</translation></message>
<message><source>The column “{field}” has values that are not physically possible, such as {value:g}, in {features}. Give values from {least} to {most} {unit}, or clear them.</source>
  <translation>La columna “{field}” tiene valores físicamente imposibles, como {value:g}, en {features}. Dé valores de {least} a {most} {unit} o déjelos vacíos.</translation></message>
<message><source>{parameter} needs a raster file. Export it as a GeoTIFF.</source>
  <translation>{parameter} necesita un archivo ráster. Expórtelo como GeoTIFF.</translation></message>
<message><source>The raster is damaged or cut short. Export or copy it again.</source>
  <translation>El ráster está dañado o incompleto. Expórtelo o cópielo de nuevo.</translation></message>
<message><source>A stretch of the line was surveyed more than once, and all its readings were kept in one profile. If they are different surveys, select the stations of one survey, and tick “Selected features only”.</source>
  <translation>Un tramo de la línea se midió más de una vez, y todas sus lecturas se mantuvieron en un solo perfil. Si son levantamientos distintos, seleccione las estaciones de uno y marque “Objetos seleccionados solamente”.</translation></message>
<message><source>The line was surveyed more than once, so each survey is a profile of its own: {names}.</source>
  <translation>La línea se midió más de una vez, por lo que cada levantamiento es un perfil aparte: {names}.</translation></message>
<message><source>The layer compares two surveys, so its column change_mv is used.</source>
  <translation>La capa compara dos levantamientos, así que se usa su columna change_mv.</translation></message>
<message><source>The column sp_mv was used, and it still includes the trend. To use the SP with the trend removed, take the output DETRENDED, or choose resid_mv as the SP column (VALUE_FIELD).</source>
  <translation>Se usó la columna sp_mv, que aún incluye la tendencia. Para usar el PE sin la tendencia, tome la salida DETRENDED o elija resid_mv como columna del PE (VALUE_FIELD).</translation></message>
<message><source>The layer for {parameter} is empty. Choose one with features, or, if only selected features are used, select some.</source>
  <translation>La capa de {parameter} está vacía. Elija una con objetos o, si se usan solo los objetos seleccionados, seleccione algunos.</translation></message>
<message><source>points</source>
  <translation>puntos</translation></message>
<message><source>lines</source>
  <translation>líneas</translation></message>
<message><source>polygons</source>
  <translation>polígonos</translation></message>
<message><source>{parameter} needs a layer of {kind}, and “{layer}” is not one. Choose another. CSV and XLSX files keep no geometry: save layers as GeoPackage.</source>
  <translation>{parameter} necesita una capa de {kind}, y “{layer}” no lo es. Elija otra. Los archivos CSV y XLSX no conservan la geometría: guarde las capas como GeoPackage.</translation></message>
<message><source>The CRS of “{layer}” has elevations in feet, but the column “{field}” was taken as metres. If it is in feet, rename it elev_ft and choose it as the elevation column, or convert it.</source>
  <translation>El SRC de “{layer}” tiene elevaciones en pies, pero la columna “{field}” se tomó como metros. Si está en pies, cámbiele el nombre a elev_ft y elíjala como columna de la elevación, o conviértala.</translation></message>
<message><source>The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as metres. If Z is in feet, put Z × 0.3048 into a column named elev_m.</source>
  <translation>El SRC de “{layer}” está en pies y no tiene componente vertical, por lo que Z se tomó como metros. Si Z está en pies, ponga Z × 0.3048 en una columna llamada elev_m.</translation></message>
<message><source>The layer to edit is “{layer}”.</source>
  <translation>La capa que hay que editar es “{layer}”.</translation></message>
<message><source>“{layer}” has invalid geometry in {features}. Repair it with “Fix geometries”, or change the Processing setting for invalid features.</source>
  <translation>“{layer}” tiene geometría no válida en {features}. Repárela con “Corregir geometrías”, o cambie el ajuste de Procesos para los objetos no válidos.</translation></message>
<message><source>The invalid features were skipped.</source>
  <translation>Se omitieron los objetos no válidos.</translation></message>
<message><source>“{layer}” has no CRS, so it is taken to be in metres, but its coordinates look like degrees. If they are, set its CRS.</source>
  <translation>“{layer}” no tiene SRC, así que se toma en metros, pero sus coordenadas parecen grados. Si lo son, asigne su SRC.</translation></message>
<message><source>From {start} to {end}. CRS: {crs}.</source>
  <translation>De {start} a {end}. SRC: {crs}.</translation></message>
<message><source>{parameter} needs points or a table. To make them from a line, use “Extract profiles”.</source>
  <translation>{parameter} necesita puntos o una tabla. Para obtenerlos a partir de una línea, use “Extraer perfiles”.</translation></message>
<message><source>The layer holds several profiles ({names}), but a section needs exactly one. Select the stations of one profile, and tick “Selected features only”.</source>
  <translation>La capa contiene varios perfiles ({names}), pero una sección necesita uno solo. Seleccione las estaciones de un perfil y marque “Objetos seleccionados solamente”.</translation></message>
<message><source>Profile “{name}”: {text}</source>
  <translation>Perfil “{name}”: {text}</translation></message>
<message><source>No installed font has {letters}, so the figure shows “?” instead.</source>
  <translation>Ninguna fuente instalada tiene {letters}, así que la figura muestra “?” en su lugar.</translation></message>
<message><source>Only the first {count} of {total} plots fit in one SVG or PNG image. Save a PDF, which has a page for each plot.</source>
  <translation>Solo los primeros {count} de {total} gráficos caben en una imagen SVG o PNG. Guarde un PDF, que tiene una página por gráfico.</translation></message>
<message><source>The run was cancelled. No result was kept.</source>
  <translation>Se canceló la ejecución. No se conservó ningún resultado.</translation></message>
<message><source>depth</source>
  <translation>profundidad</translation></message>
<message><source>Vertical coordinate</source>
  <translation>Coordenada vertical</translation></message>
<message><source>resistivity (Ω·m)</source>
  <translation>resistividad (Ω·m)</translation></message>
<message><source>conductivity (S/m)</source>
  <translation>conductividad (S/m)</translation></message>
<message><source>conductivity (mS/m)</source>
  <translation>conductividad (mS/m)</translation></message>
<message><source>log10 of resistivity (Ω·m)</source>
  <translation>log10 de la resistividad (Ω·m)</translation></message>
<message><source>ln of conductivity (S/m)</source>
  <translation>ln de la conductividad (S/m)</translation></message>
<message><source>ln of resistivity (Ω·m)</source>
  <translation>ln de la resistividad (Ω·m)</translation></message>
<message><source>log10 of conductivity (S/m)</source>
  <translation>log10 de la conductividad (S/m)</translation></message>
<message><source>conductivity (µS/cm)</source>
  <translation>conductividad (µS/cm)</translation></message>
<message><source>Values in the file</source>
  <translation>Valores del archivo</translation></message>
<message><source>Ground elevation column</source>
  <translation>Columna de la elevación del terreno</translation></message>
<message><source>Horizontal unit</source>
  <translation>Unidad horizontal</translation></message>
<message><source>Unit of elevations and depths</source>
  <translation>Unidad de las elevaciones y las profundidades</translation></message>
<message><source>Not set. Such as 2.5e-6</source>
  <translation>Sin definir. Por ejemplo 2.5e-6</translation></message>
<message><source>a file or folder of that name is in the way</source>
  <translation>lo impide un archivo o una carpeta con ese nombre</translation></message>
<message><source>The run failed, and {path} could not be put back. Move it back from {folder}.</source>
  <translation>La ejecución falló y no se pudo devolver {path} a su sitio. Recupérelo de {folder}.</translation></message>
<message><source>it can only be written whole</source>
  <translation>solo se puede escribir entero</translation></message>
<message><source>{path} can hold only longitudes and latitudes, and this result has no CRS. Save it as a GeoPackage, or give the input its CRS.</source>
  <translation>{path} solo puede contener longitudes y latitudes, y este resultado no tiene SRC. Guárdelo como GeoPackage, o asigne su SRC a la entrada.</translation></message>
<message><source>Changing a sheet of {path} would lose the formulas, formats and pictures of the whole workbook. Write to a new file, and copy the sheet from there.</source>
  <translation>Cambiar una hoja de {path} haría perder las fórmulas, los formatos y las imágenes de todo el libro. Escriba en un archivo nuevo y copie la hoja desde allí.</translation></message>
<message><source>The table “{name}” cannot be written: {cause}. Check the connection and your rights on the server, or choose another table.</source>
  <translation>No se puede escribir la tabla “{name}”: {cause}. Compruebe la conexión y sus permisos en el servidor, o elija otra tabla.</translation></message>
<message><source>The result is in the table “{name}”.</source>
  <translation>El resultado está en la tabla “{name}”.</translation></message>
<message><source>The style of “{name}” could not be saved in the database. Ask for the right to write to its table layer_styles.</source>
  <translation>No se pudo guardar el estilo de “{name}” en la base de datos. Pida permiso de escritura en su tabla layer_styles.</translation></message>
<message><source>some features were lost as it was written</source>
  <translation>se perdieron objetos al escribirlo</translation></message>
<message><source>{path} has no layer “{name}” to append to. Its layers are: {names}. Choose one, or write a new layer.</source>
  <translation>{path} no tiene una capa “{name}” a la que añadir. Sus capas son: {names}. Elija una, o escriba una capa nueva.</translation></message>
<message><source>{output} would overwrite {other} in {path}. Choose another file.</source>
  <translation>{output} sobrescribiría {other} en {path}. Elija otro archivo.</translation></message>
<message><source>The layer “{layer}” has unsaved edits, and {output} would replace it. Save or discard them, or choose another file.</source>
  <translation>La capa “{layer}” tiene cambios sin guardar, y {output} la reemplazaría. Guárdelos o descártelos, o elija otro archivo.</translation></message>
<message><source>it is read-only</source>
  <translation>es de solo lectura</translation></message>
<message><source>{path} is in use, and cannot be replaced. Remove its layer from the project and close it in other programs, or choose another file.</source>
  <translation>{path} está en uso y no se puede reemplazar. Quite su capa del proyecto y ciérrelo en otros programas, o elija otro archivo.</translation></message>
<message><source>Points cannot be appended to “{layer}”. Choose a point layer.</source>
  <translation>No se pueden añadir puntos a “{layer}”. Elija una capa de puntos.</translation></message>
<message><source>Of this result and “{layer}”, one is in degrees and the other has no CRS. Set that CRS before appending.</source>
  <translation>De este resultado y “{layer}”, uno está en grados y el otro no tiene SRC. Asigne ese SRC antes de añadir.</translation></message>
<message><source>{path} cannot be written: {cause}. Choose an existing folder that you may write to, and close any program that has the file open.</source>
  <translation>No se puede escribir {path}: {cause}. Elija una carpeta existente en la que tenga permiso de escritura y cierre cualquier programa que tenga abierto el archivo.</translation></message>
<message><source>{path} cannot be written: {cause}. Check that the disk has room and that no other program is using the file, or save the result as a new GeoPackage.</source>
  <translation>No se puede escribir {path}: {cause}. Compruebe que queda espacio en el disco y que ningún otro programa usa el archivo, o guarde el resultado en un GeoPackage nuevo.</translation></message>
<message><source>its format does not allow this</source>
  <translation>su formato no lo permite</translation></message>
<message><source>Choose a destination for {output}.</source>
  <translation>Elija un destino para {output}.</translation></message>
<message><source>Rasters are written as GeoTIFF. End {path} with .tif.</source>
  <translation>Los rásteres se escriben como GeoTIFF. Haga que {path} termine en .tif.</translation></message>
<message><source>End {path} with .pdf, .svg or .png, to choose its format.</source>
  <translation>Termine {path} en .pdf, .svg o .png, para elegir su formato.</translation></message>
<message><source>End {path} with .vtk, by which ParaView knows its format.</source>
  <translation>Termine {path} en .vtk, por donde ParaView reconoce su formato.</translation></message>
<message><source>{path} names no table. For one table of a file, end it with |layername= and the name. For the whole file, end it with the extension.</source>
  <translation>{path} no nombra ninguna tabla. Para una tabla de un archivo, termine con |layername= y su nombre. Para el archivo entero, termine con la extensión.</translation></message>
<message><source>The database keeps the name “{name}” for itself. Choose another.</source>
  <translation>La base de datos se reserva el nombre “{name}”. Elija otro.</translation></message>
<message><source>{path} cannot hold some fields under their own names, so they were renamed: {changes}.</source>
  <translation>{path} no admite algunos campos con su propio nombre, así que se renombraron: {changes}.</translation></message>
<message><source>it was not found</source>
  <translation>no se encontró</translation></message>
<message><source>{style} holds another style, and was left as it is. To keep this result's style with {path}, give it another name or remove that file.</source>
  <translation>{style} contiene otro estilo y se dejó como estaba. Para guardar el estilo de este resultado con {path}, póngale otro nombre o elimine ese archivo.</translation></message>
<message><source>Supported files</source>
  <translation>Archivos admitidos</translation></message>
<message><source>All files</source>
  <translation>Todos los archivos</translation></message>
<message><source>HTML files</source>
  <translation>Archivos HTML</translation></message>
<message><source>Report</source>
  <translation>Informe</translation></message>
<message><source>Width of the figure (mm)</source>
  <translation>Ancho de la figura (mm)</translation></message>
<message><source>Figure</source>
  <translation>Figura</translation></message>
<message><source>Noise column (mV; default sigma_mv)</source>
  <translation>Columna del ruido (mV; por defecto sigma_mv)</translation></message>
<message><source>Rear station column (default rear)</source>
  <translation>Columna de la estación trasera (por defecto rear)</translation></message>
<message><source>Front station column (default front)</source>
  <translation>Columna de la estación delantera (por defecto front)</translation></message>
<message><source>Snapping tolerance (m)</source>
  <translation>Tolerancia de autoensamblado (m)</translation></message>
<message><source>Reading column</source>
  <translation>Columna de la lectura</translation></message>
<message><source>Line column</source>
  <translation>Columna de la línea</translation></message>
<message><source>Station column</source>
  <translation>Columna de la estación</translation></message>
<message><source>Rear station column</source>
  <translation>Columna de la estación trasera</translation></message>
<message><source>Front station column</source>
  <translation>Columna de la estación delantera</translation></message>
<message><source>Base station column</source>
  <translation>Columna de la estación base</translation></message>
<message><source>Column that marks a new base</source>
  <translation>Columna que marca una nueva base</translation></message>
<message><source>Easting or longitude column</source>
  <translation>Columna de la coordenada este o la longitud</translation></message>
<message><source>Northing or latitude column</source>
  <translation>Columna de la coordenada norte o la latitud</translation></message>
<message><source>Elevation column</source>
  <translation>Columna de la elevación</translation></message>
<message><source>Column with both coordinates</source>
  <translation>Columna con ambas coordenadas</translation></message>
<message><source>Rear easting or longitude column</source>
  <translation>Columna de la coordenada este o la longitud trasera</translation></message>
<message><source>Rear northing or latitude column</source>
  <translation>Columna de la coordenada norte o la latitud trasera</translation></message>
<message><source>Rear elevation column</source>
  <translation>Columna de la elevación trasera</translation></message>
<message><source>Polarity column</source>
  <translation>Columna de la polaridad</translation></message>
<message><source>Electrode pair column</source>
  <translation>Columna del par de electrodos</translation></message>
<message><source>Distance column</source>
  <translation>Columna de la distancia</translation></message>
<message><source>Depth column</source>
  <translation>Columna de la profundidad</translation></message>
<message><source>Resistivity column</source>
  <translation>Columna de la resistividad</translation></message>
<message><source>Time column</source>
  <translation>Columna de la hora</translation></message>
<message><source>Date column</source>
  <translation>Columna de la fecha</translation></message>
<message><source>Noise column</source>
  <translation>Columna del ruido</translation></message>
<message><source>Column that marks rejected readings</source>
  <translation>Columna que marca las lecturas rechazadas</translation></message>
<message><source>Unit of the readings</source>
  <translation>Unidad de las lecturas</translation></message>
<message><source>SP column</source>
  <translation>Columna de PE</translation></message>
<message><source>Standard error column</source>
  <translation>Columna del error estándar</translation></message>
<message><source>Unit of the SP</source>
  <translation>Unidad del PE</translation></message>
<message><source>Decimal mark</source>
  <translation>Separador decimal</translation></message>
<message><source>Point (1.5)</source>
  <translation>Punto (1.5)</translation></message>
<message><source>Comma (1,5)</source>
  <translation>Coma (1,5)</translation></message>
<message><source>Sheet of the workbook</source>
  <translation>Hoja del libro</translation></message>
<message><source>Text encoding</source>
  <translation>Codificación del texto</translation></message>
<message><source>Day first</source>
  <translation>Primero el día</translation></message>
<message><source>Month first</source>
  <translation>Primero el mes</translation></message>
<message><source>Year first</source>
  <translation>Primero el año</translation></message>
<message><source>Order of dates</source>
  <translation>Orden de las fechas</translation></message>
<message><source>Distance column (m; default dist_m)</source>
  <translation>Columna de la distancia (m; por defecto dist_m)</translation></message>
<message><source>Fit at the stations</source>
  <translation>Ajuste en las estaciones</translation></message>
<message><source>Grey: low sensitivity or resolution.</source>
  <translation>Gris: sensibilidad o resolución baja.</translation></message>
<message><source>Strongest cells: + source, − sink.</source>
  <translation>Celdas más intensas: + fuente, − sumidero.</translation></message>
<message><source>The first {count} of {total} are shown.</source>
  <translation>Se muestran los primeros {count} de {total}.</translation></message>
<message><source>Inputs and settings</source>
  <translation>Entradas y ajustes</translation></message>
<message><source>Parameter</source>
  <translation>Parámetro</translation></message>
<message><source>Value</source>
  <translation>Valor</translation></message>
<message><source>Vertical exaggeration {ratio:.2g}×</source>
  <translation>Exageración vertical {ratio:.2g}×</translation></message>
<message><source>Longitude</source>
  <translation>Longitud</translation></message>
<message><source>Latitude</source>
  <translation>Latitud</translation></message>
<message><source>Easting</source>
  <translation>Este</translation></message>
<message><source>Northing</source>
  <translation>Norte</translation></message>
<message><source>Observed</source>
  <translation>Observado</translation></message>
<message><source>Modelled</source>
  <translation>Calculado</translation></message>
<message><source>RMS misfit: {rms:.3g} mV</source>
  <translation>Desajuste RMS: {rms:.3g} mV</translation></message>
<message><source>Date</source>
  <translation>Fecha</translation></message>
<message><source>Made with</source>
  <translation>Hecho con</translation></message>
<message><source>CRS</source>
  <translation>SRC</translation></message>
<message><source>yes</source>
  <translation>sí</translation></message>
<message><source>no</source>
  <translation>no</translation></message>
<message><source>a temporary layer</source>
  <translation>una capa temporal</translation></message>
<message><source>selected features only</source>
  <translation>solo los objetos seleccionados</translation></message>
<message><source>No anomaly is significant above the noise.</source>
  <translation>Ninguna anomalía es significativa respecto al ruido.</translation></message>
<message><source>An anomaly is detected, but its source is poorly constrained.</source>
  <translation>Se detecta una anomalía, pero su fuente está mal restringida.</translation></message>
<message><source>The 95% confidence interval of its depth is {low} to {high} m.</source>
  <translation>El intervalo de confianza del 95 % de su profundidad va de {low} a {high} m.</translation></message>
<message><source>It is a source (+): current enters the ground there.</source>
  <translation>Es una fuente (+): allí la corriente entra en el terreno.</translation></message>
<message><source>It is a sink (−): current leaves the ground there.</source>
  <translation>Es un sumidero (−): allí la corriente sale del terreno.</translation></message>
<message><source>towards azimuth {azimuth}°</source>
  <translation>hacia el acimut {azimuth}°</translation></message>
<message><source>towards decreasing distance</source>
  <translation>hacia distancias decrecientes</translation></message>
<message><source>towards increasing distance</source>
  <translation>hacia distancias crecientes</translation></message>
<message><source>straight up</source>
  <translation>vertical, hacia arriba</translation></message>
<message><source>straight down</source>
  <translation>vertical, hacia abajo</translation></message>
<message><source>horizontal, {heading}</source>
  <translation>horizontal, {heading}</translation></message>
<message><source>{tilt}° above the horizontal, {heading}</source>
  <translation>{tilt}° sobre la horizontal, {heading}</translation></message>
<message><source>{tilt}° below the horizontal, {heading}</source>
  <translation>{tilt}° bajo la horizontal, {heading}</translation></message>
<message><source>The direction of its positive end is {direction}° ({words}).</source>
  <translation>La dirección de su extremo positivo es de {direction}° ({words}).</translation></message>
<message><source>Direction of the positive end (°)</source>
  <translation>Dirección del extremo positivo (°)</translation></message>
<message><source>The direction of the positive end is seen from the centre of the source, in the vertical plane of the profile: 0° is horizontal towards increasing distance, 90° is up, 180° is towards decreasing distance and 270° is down.</source>
  <translation>La dirección del extremo positivo se ve desde el centro de la fuente, en el plano vertical del perfil: 0° es horizontal hacia distancias crecientes, 90° hacia arriba, 180° hacia distancias decrecientes y 270° hacia abajo.</translation></message>
<message><source>The strength of a pole is its current, which is positive for a source and negative for a sink. The strength of a dipole is its moment: the current times the distance between its two ends.</source>
  <translation>La intensidad de un polo es su corriente, positiva para una fuente y negativa para un sumidero. La intensidad de un dipolo es su momento: la corriente por la distancia entre sus dos extremos.</translation></message>
<message><source>Do not interpret a source that has a reason for doubt. A dash marks an entry that does not apply.</source>
  <translation>No interprete una fuente que tenga un motivo de duda. Un guion marca una casilla que no procede.</translation></message>
<message><source>The poles and dipoles are fitted by restricted maximum likelihood, allowing for correlated noise. Their number and kind minimise an information criterion, which adds a penalty for each source and parameter.</source>
  <translation>Los polos y dipolos se ajustan por máxima verosimilitud restringida, teniendo en cuenta el ruido correlacionado. Su número y su tipo minimizan un criterio de información, que añade una penalización por cada fuente y parámetro.</translation></message>
<message><source>Arrows point to the positive end.</source>
  <translation>Las flechas apuntan al extremo positivo.</translation></message>
<message><source>Error bars and brackets: 95% confidence intervals.</source>
  <translation>Barras de error y paréntesis: intervalos de confianza del 95 %.</translation></message>
<message><source>Error bars: 95% confidence intervals.</source>
  <translation>Barras de error: intervalos de confianza del 95 %.</translation></message>
<message><source>Labels give depths.</source>
  <translation>Las etiquetas dan las profundidades.</translation></message>
<message><source>Hollow or thin marks: doubtful sources.</source>
  <translation>Marcas huecas o finas: fuentes dudosas.</translation></message>
<message><source>No source is reliable.</source>
  <translation>Ninguna fuente es fiable.</translation></message>
<message><source>Stars: fitted poles and dipoles.</source>
  <translation>Estrellas: polos y dipolos ajustados.</translation></message>
<message><source>The title has {count} characters. Shorten it to {limit}, and put the rest in the figure's caption.</source>
  <translation>El título tiene {count} caracteres. Acórtelo a {limit}, y ponga el resto en el pie de la figura.</translation></message>
<message><source>Current</source>
  <translation>Corriente</translation></message>
<message><source>Resolution</source>
  <translation>Resolución</translation></message>
<message><source>Doubtful source</source>
  <translation>Fuente dudosa</translation></message>
<message><source>Source, with its depth</source>
  <translation>Fuente, con su profundidad</translation></message>
<message><source>Rejected</source>
  <translation>Rechazado</translation></message>
<message><source>Negative (mV)</source>
  <translation>Negativo (mV)</translation></message>
<message><source>Zero</source>
  <translation>Cero</translation></message>
<message><source>Positive (mV)</source>
  <translation>Positivo (mV)</translation></message>
<message><source>5. Volumes</source>
  <translation>5. Volúmenes</translation></message>
<message><source>Model 3-D current sources</source>
  <translation>Modelar fuentes de corriente en 3D</translation></message>
<message><source>Modelled stations</source>
  <translation>Estaciones modeladas</translation></message>
<message><source>The nearest source is {distance:.3g} m from the stations, too far to give them a useful anomaly. Check depth_m in “{layer}”, and the CRS of both layers.</source>
  <translation>La fuente más cercana está a {distance:.3g} m de las estaciones, demasiado lejos para dar en ellas una anomalía útil. Revise depth_m en “{layer}” y el SRC de ambas capas.</translation></message>
<message><source>These sources of “{layer}” lie too near a station for the mesh, so the SP near them is inaccurate: {features}. Lower CELL_SIZE, or model fewer sources at a time.</source>
  <translation>Estas fuentes de “{layer}” están demasiado cerca de una estación para la malla, así que el PE es inexacto cerca de ellas: {features}. Reduzca CELL_SIZE o modele menos fuentes a la vez.</translation></message>
<message><source>“{layer}” comes from a section, so its moment_x runs along the line. Give moment_x to the east and moment_y to the north.</source>
  <translation>“{layer}” viene de una sección, así que su moment_x va a lo largo de la línea. Dé moment_x hacia el este y moment_y hacia el norte.</translation></message>
<message><source>A source lies above the ground: depth_m is negative in {features} of “{layer}”. Depths are positive down.</source>
  <translation>Hay una fuente por encima del suelo: depth_m es negativo en {features} de “{layer}”. Las profundidades son positivas hacia abajo.</translation></message>
<message><source>Import a resistivity volume</source>
  <translation>Importar un volumen de resistividad</translation></message>
<message><source>UBC mesh</source>
  <translation>Malla UBC</translation></message>
<message><source>Resistivity volume</source>
  <translation>Volumen de resistividad</translation></message>
<message><source>3-D source inversion</source>
  <translation>Inversión 3D de fuentes</translation></message>
<message><source>Depth of the volume (m)</source>
  <translation>Profundidad del volumen (m)</translation></message>
<message><source>Depth slices</source>
  <translation>Cortes en profundidad</translation></message>
<message><source>Volume for ParaView</source>
  <translation>Volumen para ParaView</translation></message>
<message><source>Current at {depth:.6g} m deep</source>
  <translation>Corriente a {depth:.6g} m de profundidad</translation></message>
<message><source>The VTK file is in metres east and north of {x:.10g}, {y:.10g}.</source>
  <translation>El archivo VTK está en metros al este y al norte de {x:.10g}, {y:.10g}.</translation></message>
<message><source>The vertical sections pass through the strongest cell.</source>
  <translation>Las secciones verticales pasan por la celda más intensa.</translation></message>
<message><source>The vertical sections pass through the strongest reliable sources.</source>
  <translation>Las secciones verticales pasan por las fuentes fiables más intensas.</translation></message>
<message><source>{depth} m deep</source>
  <translation>Prof. {depth} m</translation></message>
<message><source>RMS {rms:.3g} mV</source>
  <translation>RMS {rms:.3g} mV</translation></message>
<message><source>Modelled (mV)</source>
  <translation>Calculado (mV)</translation></message>
<message><source>Source {number}</source>
  <translation>Fuente {number}</translation></message>
<message><source>Source {number}, {depth} m deep</source>
  <translation>Fuente {number}, a {depth} m</translation></message>
<message><source>To the east (m)</source>
  <translation>Hacia el este (m)</translation></message>
<message><source>To the north (m)</source>
  <translation>Hacia el norte (m)</translation></message>
<message><source>The model cells have an RMS misfit of {rms} mV, for an assumed noise of {noise} mV.</source>
  <translation>Las celdas del modelo tienen un desajuste RMS de {rms} mV, para un ruido supuesto de {noise} mV.</translation></message>
<message><source>The network adjustment also left correlated errors of about {shared} mV, which accumulate along the lines. The model cells do not fit those, so the RMS misfit can be about as large.</source>
  <translation>El ajuste de la red dejó además errores correlacionados de unos {shared} mV, que se acumulan a lo largo de las líneas. Las celdas del modelo no los ajustan, así que el desajuste RMS puede ser de ese orden.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. Depths are the least reliable part of it.</source>
  <translation>El modelo no es único: otras distribuciones de corriente ajustan igual de bien. Las profundidades son su parte menos fiable.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. A broad body is shallower than the point source that represents it. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>El modelo no es único: otras distribuciones de corriente ajustan igual de bien. Un cuerpo extenso es más somero que la fuente puntual que lo representa. Todas las corrientes son inversamente proporcionales a la resistividad supuesta.</translation></message>
<message><source>Do not trust the source at {place}: {why}.</source>
  <translation>No confíe en la fuente situada en {place}: {why}.</translation></message>
<message><source>Source {number} is a {kind} of {strength} {unit}. It lies {depth} m deep, at the map coordinates {place}.</source>
  <translation>La fuente {number} es un {kind} de {strength} {unit}. Está a {depth} m de profundidad, en las coordenadas {place}.</translation></message>
<message><source>Each coordinate is known to within {error} m, at the same confidence.</source>
  <translation>Cada coordenada se conoce con un margen de {error} m, con la misma confianza.</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Acimut (°)</translation></message>
<message><source>Depth is measured from the ground. Brackets give 95% confidence intervals.</source>
  <translation>La profundidad se mide desde el suelo. Los paréntesis dan los intervalos de confianza del 95 %.</translation></message>
<message><source>The direction of the positive end is seen from the centre of the source, in the vertical plane of the dipole: 0° is horizontal towards the azimuth, 90° is up and 270° is down. The azimuth is that of the positive end, clockwise from north.</source>
  <translation>La dirección del extremo positivo se ve desde el centro de la fuente, en el plano vertical del dipolo: 0° es horizontal hacia el acimut, 90° hacia arriba y 270° hacia abajo. El acimut es el del extremo positivo, medido desde el norte en sentido horario.</translation></message>
<message><source>Top: the SP of the model cells against the observed SP, with their RMS misfit; and a map of the observed SP.</source>
  <translation>Arriba: el PE de las celdas del modelo frente al PE observado, con su desajuste RMS; y un mapa del PE observado.</translation></message>
<message><source>The current in the model cells at several depths below the ground, on one colour scale. Dots: stations. Stars: the sources near each depth.</source>
  <translation>La corriente en las celdas del modelo a varias profundidades bajo el terreno, con una misma escala de color. Puntos: estaciones. Estrellas: las fuentes cercanas a cada profundidad.</translation></message>
<message><source>The residuals (observed minus modelled SP) of the two models. A patch of one colour is an anomaly that the model does not explain.</source>
  <translation>Los residuos (PE observado menos calculado) de los dos modelos. Una mancha de un mismo color es una anomalía que el modelo no explica.</translation></message>
<message><source>These stations are outliers among their neighbours, so no source was fitted to them: {stations}. Measure them again, or set exclude to 1 in “{layer}”.</source>
  <translation>Estas estaciones son atípicas respecto a sus vecinas, así que no se les ajustó ninguna fuente: {stations}. Mídalas de nuevo o ponga exclude a 1 en “{layer}”.</translation></message>
<message><source>Every point of “{layer}” is air. Check rho_ohmm.</source>
  <translation>Todos los puntos de “{layer}” son aire. Revise rho_ohmm.</translation></message>
<message><source>With no DEM, the ground is a surface through the stations' elevations.</source>
  <translation>Sin MDE, el suelo es una superficie que pasa por las elevaciones de las estaciones.</translation></message>
<message><source>The ground was taken as level. If “{field}” holds the elevations, choose it in {parameter}, or give a DEM.</source>
  <translation>El suelo se tomó como plano. Si “{field}” contiene las elevaciones, elíjalo en {parameter} o dé un MDE.</translation></message>
<message><source>With no DEM and no elevations, the ground is level at 0 m.</source>
  <translation>Sin MDE ni elevaciones, el suelo es plano, a 0 m.</translation></message>
<message><source>{count} stations lie outside the DEM: {features}. Give a DEM that covers them, check the CRS of both layers, or leave those stations out.</source>
  <translation>Hay {count} estaciones fuera del MDE: {features}. Dé un MDE que las cubra, revise el SRC de ambas capas o excluya esas estaciones.</translation></message>
<message><source>The DEM has no data under {count} stations: {features}. Fill its holes, give one that covers them, or leave those stations out.</source>
  <translation>El MDE no tiene datos bajo {count} estaciones: {features}. Rellene sus huecos, dé uno que las cubra o excluya esas estaciones.</translation></message>
<message><source>The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in them. They were filled from their edges.</source>
  <translation>El MDE tiene huecos en el {share:.2g} % del área del levantamiento, con {count} estaciones en ellos. Se rellenaron desde sus bordes.</translation></message>
<message><source>The readings have no positions to project. Choose another PLACING.</source>
  <translation>Las lecturas no tienen posiciones que proyectar. Elija otra opción en PLACING.</translation></message>
<message><source>The readings were placed by their chainage.</source>
  <translation>Las lecturas se ubicaron por su distancia acumulada.</translation></message>
<message><source>The readings were spaced evenly, in the order of their rows.</source>
  <translation>Las lecturas se ubicaron a intervalos iguales, en el orden de sus filas.</translation></message>
<message><source>The readings were placed by projecting their points.</source>
  <translation>Las lecturas se ubicaron por proyección de sus puntos.</translation></message>
<message><source>The stations were spaced evenly. If their names are chainages, set PLACING.</source>
  <translation>Las estaciones se colocaron a intervalos iguales. Si sus nombres son distancias acumuladas, indíquelo en PLACING.</translation></message>
<message><source>The readings name lines that are not drawn: {lost}. The drawn lines are: {names}. Make the names agree, or choose LINE_FIELD and LINE_COLUMN.</source>
  <translation>Las lecturas nombran líneas que no están dibujadas: {lost}. Las líneas dibujadas son: {names}. Haga que los nombres coincidan, o elija LINE_FIELD y LINE_COLUMN.</translation></message>
<message><source>The chainage in {rows} lies off the line “{name}”, which is {length:.1f} m long. Correct it, draw the line longer, or set STRETCH.</source>
  <translation>La distancia acumulada de {rows} queda fuera de la línea “{name}”, que mide {length:.1f} m. Corríjala, alargue la línea o active STRETCH.</translation></message>
<message><source>The points in {rows} were moved up to {gap:.0f} m onto the line “{name}”. Check that they belong to it.</source>
  <translation>Los puntos de {rows} se desplazaron hasta {gap:.0f} m para llevarlos a la línea “{name}”. Compruebe que pertenecen a ella.</translation></message>
<message><source>“{column}” was taken to name the base station, but it may only count bases or spools. If it does, write the name of each base's station there, or set REFERENCE_COLUMN to - if the base never moved.</source>
  <translation>“{column}” se tomó como el nombre de la estación base, pero quizá solo numere las bases o los carretes. En tal caso, escriba en ella el nombre de la estación de cada base, o ponga - en REFERENCE_COLUMN si la base nunca se movió.</translation></message>
<message><source>The readings jump where “{column}” changes. If the base moved there, write the name of each base's station in a column headed Base. If not, set REFERENCE_COLUMN to -.</source>
  <translation>Las lecturas dan un salto donde cambia “{column}”. Si la base se movió allí, escriba el nombre de la estación de cada base en una columna titulada Base. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” may say where the base moves, and the readings do not tell. If it does, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>“{column}” quizá indique dónde se mueve la base, y las lecturas no lo aclaran. Si es así, nómbrela en {setting}. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” marks {rows}, and the marks were ignored. Head the column “Reject” to reject those readings, or “New base” if the base moves there.</source>
  <translation>“{column}” marca {rows}, y las marcas se ignoraron. Titule la columna “Rechazo” para rechazar esas lecturas, o “Nueva base” si la base se traslada allí.</translation></message>
<message><source>“{column}” was taken to mark where the base moves. If it does not, rename it.</source>
  <translation>Se supuso que “{column}” marca dónde se traslada la base. Si no es así, cámbiele el nombre.</translation></message>
<message><source>its values name the stations at which the readings start afresh</source>
  <translation>sus valores nombran las estaciones en las que las lecturas vuelven a empezar</translation></message>
<message><source>“{column}” marks some rows, but the readings do not jump there. If it says where the base moves, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>“{column}” marca algunas filas, pero las lecturas no saltan en ellas. Si indica dónde se mueve la base, nómbrela en {setting}. Si no, ponga - en REFERENCE_COLUMN.</translation></message>
<message><source>The readings jump at {rows}, so “{text}” was taken to move the base to {name}.</source>
  <translation>Las lecturas saltan ({rows}), así que se entendió que “{text}” mueve la base a {name}.</translation></message>
<message><source>“{text}” near {rows} may say that the base moved. Write the base of each row in a column, or set REFERENCE_COLUMN to - if it never moved.</source>
  <translation>“{text}” (cerca de {rows}) quizá diga que la base se movió. Escriba la base de cada fila en una columna, o ponga - en REFERENCE_COLUMN si nunca se movió.</translation></message>
<message><source>its remarks move the base</source>
  <translation>sus observaciones mueven la base</translation></message>
<message><source>Left out {rows} as totals.</source>
  <translation>Se dejaron fuera por ser totales: {rows}.</translation></message>
<message><source>Left out {rows} as checks of the electrodes, such as “{name}”. To correct with them, put them in a table for “Correct drift”.</source>
  <translation>Se dejaron fuera por ser controles de los electrodos, como “{name}”: {rows}. Para corregir con ellos, póngalos en una tabla para “Corregir la deriva”.</translation></message>
<message><source>The sheet “{name}” holds the same stations as another. Say which one to read with SHEET.</source>
  <translation>La hoja “{name}” contiene las mismas estaciones que otra. Indique cuál leer con SHEET.</translation></message>
<message><source>it holds only + and −</source>
  <translation>solo contiene + y −</translation></message>
<message><source>The polarity “{text}” is not understood. Write + or − in {rows}.</source>
  <translation>No se entiende la polaridad “{text}”. Escriba + o − en {rows}.</translation></message>
<message><source>“{book}” is another version of “{other}”: its readings are the same, but for {rows}. Give only the version that is right.</source>
  <translation>“{book}” es otra versión de “{other}”: sus lecturas son las mismas, salvo {rows}. Indique solo la versión correcta.</translation></message>
<message><source>“{book}” holds the same readings as “{other}” ({count}). They were read once.</source>
  <translation>“{book}” contiene las mismas lecturas que “{other}” ({count}). Se leyeron una sola vez.</translation></message>
<message><source>These field books have lines side by side, whose stations were kept apart: {books}. If they are one line walked twice, give a JOIN_TOLERANCE above that distance.</source>
  <translation>Estas libretas tienen líneas contiguas, cuyas estaciones se mantuvieron por separado: {books}. Si son una misma línea recorrida dos veces, indique una JOIN_TOLERANCE mayor que esa distancia.</translation></message>
<message><source>In “{book}”, these names stand elsewhere than in an earlier field book, and were taken as other stations: {names}. If they are the same, correct their coordinates or raise JOIN_TOLERANCE.</source>
  <translation>En “{book}”, estos nombres están en otro lugar que en una libreta anterior, y se tomaron como otras estaciones: {names}. Si son las mismas, corrija sus coordenadas o aumente JOIN_TOLERANCE.</translation></message>
<message><source>Pairs of stations that were joined across field books ({count}), with positions at most {gap:.2g} m apart: {stations}.</source>
  <translation>Pares de estaciones unidas entre libretas de campo ({count}), con posiciones separadas como máximo {gap:.2g} m: {stations}.</translation></message>
<message><source>The field books have no station in common. “Tie crossing lines” joins lines that cross.</source>
  <translation>Las libretas no tienen ninguna estación en común. “Enlazar líneas que se cruzan” une las que se cortan.</translation></message>
<message><source>Names that recur at other places were kept apart, and renamed like “{name}”, in {books}.</source>
  <translation>Los nombres que se repiten en otros lugares se mantuvieron por separado y se renombraron como “{name}”, en {books}.</translation></message>
<message><source>The field book has no coordinates, so its stations were placed by their names in the other field books. That is wrong if it numbers its stations afresh.</source>
  <translation>La libreta no tiene coordenadas, así que sus estaciones se ubicaron por sus nombres en las otras libretas. Eso es incorrecto si vuelve a numerar sus estaciones desde el principio.</translation></message>
<message><source>{books}: the positions lie {distance:.0f} km from those of “{other}”, so the field books seem to be in different CRSs, such as two UTM zones. Write them all in one CRS, or in longitude and latitude, or import them separately.</source>
  <translation>{books}: las posiciones están a {distance:.0f} km de las de “{other}”, así que las libretas parecen estar en SRC distintos, como dos husos UTM. Escríbalas todas en un mismo SRC, o en longitud y latitud, o impórtelas por separado.</translation></message>
<message><source>the loops close only with this array</source>
  <translation>los circuitos solo cierran con este dispositivo</translation></message>
<message><source>a station is repeated with a reading of 0</source>
  <translation>una estación se repite con una lectura de 0</translation></message>
<message><source>each row names both stations, although the signs alternate</source>
  <translation>cada fila nombra ambas estaciones, aunque los signos se alternan</translation></message>
<message><source>the signs of the readings alternate</source>
  <translation>los signos de las lecturas se alternan</translation></message>
<message><source>stated in the title</source>
  <translation>indicado en el título</translation></message>
<message><source>the title says leapfrog, but the signs do not alternate</source>
  <translation>el título dice salto de rana, pero los signos no se alternan</translation></message>
<message><source>shown by the columns</source>
  <translation>según las columnas</translation></message>
<message><source>Each reading is a step, but nothing tells whether the electrodes leapfrogged and so reversed every other sign. Choose the electrode array with LAYOUT.</source>
  <translation>Cada lectura es un paso, pero nada indica si los electrodos avanzaron en salto de rana e invirtieron un signo de cada dos. Elija el dispositivo de electrodos con LAYOUT.</translation></message>
<message><source>each line has one station without a reading</source>
  <translation>cada línea tiene una estación sin lectura</translation></message>
<message><source>neighbouring stations have similar potentials only with this array</source>
  <translation>las estaciones vecinas solo tienen potenciales parecidos con este dispositivo</translation></message>
<message><source>the heading calls the readings differences</source>
  <translation>el encabezado llama diferencias a las lecturas</translation></message>
<message><source>Nothing in the field book tells whether each reading is a step from the station before or a potential against a fixed base. Choose the electrode array with LAYOUT.</source>
  <translation>Nada en la libreta indica si cada lectura es un paso desde la estación anterior o un potencial respecto a una base fija. Elija el dispositivo de electrodos con LAYOUT.</translation></message>
<message><source>The readings have no times. Choose their column with TIME_FIELD.</source>
  <translation>Las lecturas no tienen horas. Elija su columna con TIME_FIELD.</translation></message>
<message><source>The log has dates but no times of day. Head their column “Time”.</source>
  <translation>El registro tiene fechas pero no horas. Ponga a su columna el encabezado “Hora”.</translation></message>
<message><source>The times of {log} are elapsed from an unknown start, and the readings have dates. Add a row such as “Start: 2024-05-14 07:00” above its headings.</source>
  <translation>En {log}, el tiempo se cuenta desde un inicio desconocido, y las lecturas tienen fecha. Añada una fila como “Inicio: 2024-05-14 07:00” encima de los encabezados.</translation></message>
<message><source>The readings have no date and begin just after 00:00, which was taken as midnight in {log}. If their times are elapsed, add a row such as “Start: 2024-05-14 07:00” above the headings of the field book, and import it again.</source>
  <translation>Las lecturas no tienen fecha y empiezan justo después de las 00:00, que se tomó como la medianoche en {log}. Si son tiempos transcurridos, añada una fila como “Inicio: 2024-05-14 07:00” encima de los encabezados de la libreta e impórtela de nuevo.</translation></message>
<message><source>The times of {log} are elapsed, and those of the readings were taken to count from the same start. If they do not, add a row such as “Start: 2024-05-14 07:00” above the headings of each file whose times are elapsed.</source>
  <translation>En {log}, los tiempos son transcurridos, y los de las lecturas se contaron desde el mismo inicio. Si no es así, añada una fila como “Inicio: 2024-05-14 07:00” encima de los encabezados de cada archivo con tiempos transcurridos.</translation></message>
<message><source>The readings are dated {imported}, which was taken as {taken} to match {log}: a two-digit year seems to have been read as the day. To correct the time column too, import the field book again with DATE_ORDER.</source>
  <translation>Las lecturas tienen fecha {imported}, que se tomó como {taken} para coincidir con {log}: parece que un año de dos cifras se leyó como el día. Para corregir también la columna de la hora, importe de nuevo la libreta con DATE_ORDER.</translation></message>
<message><source>Of the readings and {log}, only one gives a time zone (UTC{zone}). The times of the other were taken as UTC{taken}. To be sure, give its zone in the heading of its time column, as in “Time (UTC+12)”.</source>
  <translation>Entre las lecturas y {log}, solo una tabla indica la zona horaria (UTC{zone}). Las horas de la otra se tomaron como UTC{taken}. Para asegurarse, indique su zona en el encabezado de la columna de la hora, como en “Hora (UTC+12)”.</translation></message>
<message><source>There is nothing to correct with. Give CHECKS, BASE_LOG or DETREND.</source>
  <translation>No hay con qué corregir. Indique CHECKS, BASE_LOG o DETREND.</translation></message>
<message><source>the checks</source>
  <translation>los controles</translation></message>
<message><source>the base log</source>
  <translation>los datos de la base</translation></message>
<message><source>These lines have too few readings to tell a drift from the signal, and no trend was removed from them: {names}. Use checks for them.</source>
  <translation>Estas líneas tienen muy pocas lecturas para distinguir una deriva de la señal, y no se les quitó ninguna tendencia: {names}. Use controles para ellas.</translation></message>
<message><source>Removing each line's mean or trend also removes any real gradient along it.</source>
  <translation>Restar la media o la tendencia de cada línea elimina también cualquier gradiente real a lo largo de ella.</translation></message>
<message><source>No reading shares a day and electrodes with {log}. Check the dates, and whether the day or the month comes first (DATE_ORDER).</source>
  <translation>Ninguna lectura comparte día y electrodos con {log}. Revise las fechas y si va primero el día o el mes (DATE_ORDER).</translation></message>
<message><source>Some readings ({count}) lie outside {log} of their day and electrodes, so they were corrected with the nearest value: {readings}.</source>
  <translation>Algunas lecturas ({count}) quedan fuera del periodo cubierto por {log} de su día y sus electrodos, por lo que se corrigieron con el valor más cercano: {readings}.</translation></message>
<message><source>Some readings ({count}) have no time, or lie outside the days of {log}, and did not get that correction: {readings}.</source>
  <translation>Algunas lecturas ({count}) no tienen hora o quedan fuera de los días cubiertos por {log}, y no recibieron esa corrección: {readings}.</translation></message>
<message><source>The clock goes back around noon, which was taken as a new day. If those times are in the afternoon, write them as 13:00 or 1:00 PM.</source>
  <translation>El reloj retrocede hacia el mediodía, lo que se tomó como un nuevo día. Si esas horas son de la tarde, escríbalas como 13:00 o 1:00 PM.</translation></message>
<message><source>The times have no dates, so the field books were matched to the days of the log in this order: {books}. If that is wrong, add dates.</source>
  <translation>Las horas no tienen fecha, así que las libretas se asociaron a los días del registro en este orden: {books}. Si no es correcto, añada fechas.</translation></message>
<message><source>These field books were read at the same time, and so with different electrodes, but were corrected with the same checks: {books}. Add a column headed Book to the checks, with the file name of the field book to which each check belongs.</source>
  <translation>Estas libretas de campo se midieron al mismo tiempo, y por tanto con electrodos distintos, pero se corrigieron con los mismos controles: {books}. Añada a los controles una columna titulada Libreta, con el nombre del archivo de la libreta a la que pertenece cada control.</translation></message>
<message><source>In {log}, the times have no dates and go back by whole hours ({steps}). To match the days of the readings, this was taken as a clock that was set back. If a new day starts there, add dates.</source>
  <translation>En {log}, las horas no tienen fecha y retroceden un número entero de horas ({steps}). Para coincidir con los días de las lecturas, se tomó como un reloj que se atrasó. Si allí empieza un nuevo día, añada fechas.</translation></message>
<message><source>Some times have no date, and the number of days seems to be {readings} in the readings but {days} in {log}.</source>
  <translation>Algunas horas no tienen fecha, y el número de días parece ser {readings} en las lecturas, pero {days} en {log}.</translation></message>
<message><source>In {table}, the clock goes back ({steps}), which was taken as a new day.</source>
  <translation>En {table}, el reloj retrocede ({steps}), lo que se tomó como un nuevo día.</translation></message>
<message><source>the readings</source>
  <translation>las lecturas</translation></message>
<message><source>Add dates to both tables, or a line column to the log. If a clock was set back, correct the times that were on the wrong clock.</source>
  <translation>Añada fechas a ambas tablas, o una columna de línea al registro. Si se atrasó un reloj, corrija las horas tomadas con el reloj desajustado.</translation></message>
<message><source>The times of {log} go back to {times}, and cover a period twice with different values. A clock may have been set back.</source>
  <translation>En {log}, las horas retroceden a {times} y cubren dos veces un periodo con valores distintos. Puede que se haya atrasado un reloj.</translation></message>
<message><source>The later record was used for that period. Correct the times that were on the wrong clock.</source>
  <translation>Para ese periodo se usó el registro posterior. Corrija las horas tomadas con el reloj desajustado.</translation></message>
<message><source>The entries were sorted by time. Correct any wrong times, or add a Crew column if the entries are those of several crews.</source>
  <translation>Las entradas se ordenaron por hora. Corrija las horas erróneas, o añada una columna Brigada si son de varias brigadas.</translation></message>
<message><source>No row of “{name}” has both a time and a value. Fill them in.</source>
  <translation>Ninguna fila de “{name}” tiene a la vez hora y valor. Complételos.</translation></message>
<message><source>The elevations of these stations are no-data codes, or lie far above or below those of their neighbours, as when a GPS loses its fix and writes 0: {stations}. They were imported unchanged. Correct or clear them, and import again.</source>
  <translation>Las elevaciones de estas estaciones son códigos de ausencia de datos, o están muy por encima o por debajo de las de sus vecinas, como cuando un GPS pierde la señal y escribe 0: {stations}. Se importaron sin cambios. Corríjalas o bórrelas, e importe de nuevo.</translation></message>
<message><source>automatic</source>
  <translation>automático</translation></message>
<message><source>gradient</source>
  <translation>gradiente</translation></message>
<message><source>fixed base</source>
  <translation>base fija</translation></message>
<message><source>leapfrog</source>
  <translation>salto de rana</translation></message>
<message><source>towed dipole</source>
  <translation>dipolo remolcado</translation></message>
<message><source>Skipped the readings in {rows}: they start a line, so they have no rear station. Add a row above each for the station where the line began.</source>
  <translation>Se omitieron las lecturas de {rows}: inician una línea, por lo que no tienen estación trasera. Añada una fila encima de cada una con la estación donde empezó la línea.</translation></message>
<message><source>The field book does not place its first base, so the readings are taken relative to the first station, {name}. To keep them as read, add a first row for the base with a reading of 0.</source>
  <translation>La libreta no ubica su primera base, por lo que las lecturas se refieren a la primera estación, {name}. Para conservarlas tal como se leyeron, añada una primera fila para la base con una lectura de 0.</translation></message>
<message><source>These lines start with no base of their own, and keep the one before them: {names}. If that is wrong, start each with its base and a reading of 0.</source>
  <translation>Estas líneas empiezan sin base propia y conservan la anterior: {names}. Si no es correcto, empiece cada una con su base y una lectura de 0.</translation></message>
<message><source>A station is repeated with a reading near 0 in {rows}, and was taken as a second reading. If the base moved there, write exactly 0.</source>
  <translation>Una estación se repite con una lectura cercana a 0 en {rows}, y se tomó como una segunda lectura. Si la base se trasladó allí, escriba exactamente 0.</translation></message>
<message><source>{line} (a mean reading of {mean:.3g} mV adds up to {total:.0f} mV)</source>
  <translation>{line} (una lectura media de {mean:.3g} mV suma {total:.0f} mV)</translation></message>
<message><source>An electrode offset could explain the trend along these lines, because their mean reading alone adds up to most of it: {lines}. Do not interpret the trend before “Correct drift” has removed the offset.</source>
  <translation>Un desfase de los electrodos podría explicar la tendencia a lo largo de estas líneas, porque su lectura media, al acumularse, da por sí sola la mayor parte: {lines}. No interprete la tendencia antes de eliminar el desfase con “Corregir la deriva”.</translation></message>
<message><source>The same station names stand at different places on different lines, so they were renamed like “{name}”. Use “Tie crossing lines” to join the lines.</source>
  <translation>Los mismos nombres de estación figuran en lugares distintos en líneas distintas, por lo que se cambiaron por nombres como “{name}”. Use “Enlazar líneas que se cruzan” para unir las líneas.</translation></message>
<message><source>The field book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, give points in STATIONS, or use “Put readings along lines”.</source>
  <translation>La libreta no tiene coordenadas. Indique sus columnas con X_COLUMN e Y_COLUMN, proporcione puntos en STATIONS o use “Ubicar lecturas sobre líneas”.</translation></message>
<message><source>These stations have no position: {names} ({rows}). Give each a row with its coordinates, or a point in STATIONS.</source>
  <translation>Estas estaciones no tienen posición: {names} ({rows}). Añada para cada estación una fila con sus coordenadas, o un punto en STATIONS.</translation></message>
<message><source>These names stand at places up to {apart:.3g} m apart, and each was taken as one station: {names}. If they are not, rename them.</source>
  <translation>Estos nombres figuran en lugares separados hasta {apart:.3g} m, y cada uno se tomó como una sola estación: {names}. Si no lo son, cámbieles el nombre.</translation></message>
<message><source>One name stands at two distant places: {names} ({rows}). Correct the name or the coordinates.</source>
  <translation>Un mismo nombre figura en dos lugares distantes: {names} ({rows}). Corrija el nombre o las coordenadas.</translation></message>
<message><source>The stations in {rows} have no position, and were spaced evenly between their neighbours.</source>
  <translation>Las estaciones de {rows} no tienen posición y se colocaron a intervalos iguales entre sus vecinas.</translation></message>
<message><source>as given</source>
  <translation>según lo indicado</translation></message>
<message><source>each reading has a single position</source>
  <translation>cada lectura tiene una sola posición</translation></message>
<message><source>The readings of a towed dipole need the distance between its electrodes. Give it in DIPOLE_LENGTH, or choose another LAYOUT.</source>
  <translation>Las lecturas de un dipolo remolcado necesitan la distancia entre sus electrodos. Indíquela en DIPOLE_LENGTH o elija otra opción en LAYOUT.</translation></message>
<message><source>Electrode array: {layout} ({reason}).</source>
  <translation>Dispositivo de electrodos: {layout} ({reason}).</translation></message>
<message><source>If that is wrong, choose the LAYOUT.</source>
  <translation>Si no es correcto, elíjalo en LAYOUT.</translation></message>
<message><source>The readings are gradients, and were multiplied by the lengths of their steps.</source>
  <translation>Las lecturas son gradientes, y se multiplicaron por la longitud de su paso.</translation></message>
<message><source>The readings in {rows} span a far greater distance than the others. Check their coordinates, and whether a new line starts there.</source>
  <translation>Las lecturas de {rows} abarcan mucha más distancia que las demás. Revise sus coordenadas y si allí empieza una nueva línea.</translation></message>
<message><source>Skipped {rows}: there is no position.</source>
  <translation>Se omitió el contenido de {rows}: no hay posición.</translation></message>
<message><source>Skipped {rows} as rejected.</source>
  <translation>Omitido por rechazo: {rows}.</translation></message>
<message><source>LAYOUT holds for every field book. To set the electrode array of this one alone, write “gradient”, “leapfrog” or “fixed base” in a row above its headings.</source>
  <translation>LAYOUT vale para todas las libretas de campo. Para fijar el dispositivo de electrodos solo de esta, escriba “gradiente”, “salto de rana” o “base fija” en una fila encima de sus encabezados.</translation></message>
<message><source>The field book itself reads as {layout}.</source>
  <translation>La libreta, por sí sola, se lee como {layout}.</translation></message>
<message><source>The loops close far better if the field book is read as {layout}. Check the LAYOUT.</source>
  <translation>Los circuitos cierran mucho mejor si la libreta se lee así: {layout}. Compruebe LAYOUT.</translation></message>
<message><source>Skipped empty readings ({count}): {rows}.</source>
  <translation>Se omitieron lecturas vacías ({count}): {rows}.</translation></message>
<message><source>The field book holds no reading between two stations. Check its columns and the LAYOUT.</source>
  <translation>La libreta no contiene ninguna lectura entre dos estaciones. Revise sus columnas y LAYOUT.</translation></message>
<message><source>Readings from a new base start in {rows}.</source>
  <translation>Las lecturas desde una nueva base empiezan en {rows}.</translation></message>
<message><source>The field book rejects {rows}. Rejected readings are imported with exclude = 1.</source>
  <translation>La libreta de campo rechaza {rows}. Las lecturas rechazadas se importan con exclude = 1.</translation></message>
<message><source>These names stand at one place, and are one station: {names}.</source>
  <translation>Estos nombres están en un mismo lugar y son una sola estación: {names}.</translation></message>
<message><source>No station of the field book ({book}) is among the points ({points}). Choose the column of names with NAME_FIELD for the points, or with STATION_COLUMN for the field book.</source>
  <translation>Ninguna estación de la libreta ({book}) está entre los puntos ({points}). Elija la columna de los nombres con NAME_FIELD para los puntos, o con STATION_COLUMN para la libreta.</translation></message>
<message><source>Several points of STATIONS have the same name, and the first was used: {names}.</source>
  <translation>Varios puntos de STATIONS tienen el mismo nombre, y se usó el primero: {names}.</translation></message>
<message><source>The file declares {count} cells or points, and at most {limit} can be read. Export a smaller part of the model, or a coarser mesh.</source>
  <translation>El archivo declara {count} celdas o puntos, y se pueden leer como máximo {limit}. Exporte una parte menor del modelo, o una malla más gruesa.</translation></message>
<message><source>it is a length that grows from row to row</source>
  <translation>es una longitud que crece de fila en fila</translation></message>
<message><source>Both electrodes move in this file, so its readings are differences between stations and not SP values against a base. Read it with “Import a field book”.</source>
  <translation>Los dos electrodos se mueven en este archivo, por lo que sus lecturas son diferencias entre estaciones y no valores de PE respecto a una base. Léalo con “Importar una libreta de campo”.</translation></message>
<message><source>The ground has an elevation of {value:.6g} m in places, which does not fit the terrain around them. The cells there were left out: {count} in all. Correct the topography in the file.</source>
  <translation>El terreno tiene en algunos lugares una elevación de {value:.6g} m, que no concuerda con el relieve vecino. Se omitieron las celdas de esos lugares: {count} en total. Corrija la topografía en el archivo.</translation></message>
<message><source>No cell has a possible elevation or depth. Check that column, and VERTICAL_UNIT.</source>
  <translation>Ninguna celda tiene una elevación o profundidad posible. Revise esa columna y VERTICAL_UNIT.</translation></message>
<message><source>Elevations or depths far from the rest of the model, such as {value:.6g} m, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Se omitieron elevaciones o profundidades alejadas del resto del modelo, como {value:.6g} m: {count} en total. Corríjalas en el archivo, salvo que ese valor sea un código de ausencia de datos.</translation></message>
<message><source>“{name}” is the same for all the cells under a station, so it is the ground. Say which column holds their depths with DEPTH_COLUMN.</source>
  <translation>“{name}” es igual para todas las celdas bajo una estación, así que es el terreno. Indique la columna de sus profundidades con DEPTH_COLUMN.</translation></message>
<message><source>The depths have both signs, so they are not measured from the ground. They were estimated from the elevations instead.</source>
  <translation>Las profundidades tienen ambos signos, por lo que no se miden desde el terreno. Se estimaron a partir de las elevaciones.</translation></message>
<message><source>“{name}” was taken as the elevation of the cells. If it is that of the ground, name it in GROUND_COLUMN.</source>
  <translation>“{name}” se tomó como la elevación de las celdas. Si es la del terreno, indíquela en GROUND_COLUMN.</translation></message>
<message><source>Each cell lies at the elevation of the ground less its depth.</source>
  <translation>Cada celda está a la elevación del terreno menos su profundidad.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}. Resistivities cannot be negative, so these may be logarithms. Say what they are with QUANTITY.</source>
  <translation>Los valores van de {low:.3g} a {high:.3g}. Una resistividad no puede ser negativa, por lo que pueden ser logaritmos. Indique qué son con QUANTITY.</translation></message>
<message><source>The values run only from {low:.3g} to {high:.3g}, and were read as Ω·m. They may be logarithms or conductivities. Say what they are with QUANTITY.</source>
  <translation>Los valores solo van de {low:.3g} a {high:.3g}, y se leyeron como Ω·m. Pueden ser logaritmos o conductividades. Indique qué son con QUANTITY.</translation></message>
<message><source>Cells with an impossible resistivity, such as {value:.3g}, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Se omitieron celdas con una resistividad imposible, como {value:.3g}: {count} en total. Corríjalas en el archivo, salvo que ese valor sea un código de ausencia de datos.</translation></message>
<message><source>A resistivity of {value:.3g} Ω·m lies far from all the others, whose median is {median:.3g} Ω·m. It was kept. If it is a mistake, correct it in the file.</source>
  <translation>Una resistividad de {value:.3g} Ω·m está muy lejos de todas las demás, cuya mediana es {median:.3g} Ω·m. Se conservó. Si es un error, corríjala en el archivo.</translation></message>
<message><source>“{name}” is a result of CRTomo that holds no resistivities. Choose the .mag file of the last iteration, such as rho04.mag.</source>
  <translation>“{name}” es un resultado de CRTomo que no contiene resistividades. Elija el archivo .mag de la última iteración, como rho04.mag.</translation></message>
<message><source>“{name}” should have {count} rows of x, z and log10 of the resistivity, as its first line says. It has {rows} rows of {columns} columns. Copy it again, or name its columns and set QUANTITY.</source>
  <translation>Según su primera línea, “{name}” debería tener {count} filas de x, z y log10 de la resistividad. Tiene {rows} filas de {columns} columnas. Cópielo de nuevo, o indique sus columnas y ajuste QUANTITY.</translation></message>
<message><source>CRTomo: read {count} cells: x, z, log10 of the resistivity.</source>
  <translation>CRTomo: se leyeron {count} celdas: x, z, log10 de la resistividad.</translation></message>
<message><source>The file has the form of a CRTomo model, so its values were read as log10 of the resistivity. If they are something else, set QUANTITY.</source>
  <translation>El archivo tiene la forma de un modelo de CRTomo, por lo que sus valores se leyeron como log10 de la resistividad. Si son otra cosa, ajuste QUANTITY.</translation></message>
<message><source>The grid is damaged or has no axes. Export it again as a GeoTIFF.</source>
  <translation>La malla está dañada o no tiene ejes. Expórtela de nuevo como GeoTIFF.</translation></message>
<message><source>The grid has over {limit} cells. Resample it.</source>
  <translation>La malla tiene más de {limit} celdas. Remuestréela.</translation></message>
<message><source>The grid is blank throughout. Choose another file.</source>
  <translation>Toda la malla está en blanco. Elija otro archivo.</translation></message>
<message><source>Read {count} cells of band {band} of a grid.</source>
  <translation>Se leyeron {count} celdas de la banda {band} de una malla.</translation></message>
<message><source>The file does not say whether it gives depths or elevations. VERTICAL sets it.</source>
  <translation>El archivo no indica si da profundidades o elevaciones. Se establece con VERTICAL.</translation></message>
<message><source>The vertical coordinate was taken as elevation, positive up.</source>
  <translation>La coordenada vertical se tomó como elevación, positiva hacia arriba.</translation></message>
<message><source>The depths have both signs. If they are elevations, set VERTICAL.</source>
  <translation>Las profundidades tienen ambos signos. Si son elevaciones, indíquelo en VERTICAL.</translation></message>
<message><source>The vertical coordinate was taken as depth, negative down.</source>
  <translation>La coordenada vertical se tomó como profundidad, negativa hacia abajo.</translation></message>
<message><source>The vertical coordinate was taken as depth, positive down.</source>
  <translation>La coordenada vertical se tomó como profundidad, positiva hacia abajo.</translation></message>
<message><source>“{name}” is kept in the column sensitiv, on the file's own scale.</source>
  <translation>“{name}” se conserva en la columna sensitiv, en la escala propia del archivo.</translation></message>
<message><source>The sensitivities were left out. {cause}</source>
  <translation>Se omitieron las sensibilidades. {cause}</translation></message>
<message><source>No cell has a position and a possible resistivity. If the values are logarithms or conductivities, set QUANTITY.</source>
  <translation>Ninguna celda tiene una posición y una resistividad posible. Si los valores son logaritmos o conductividades, ajuste QUANTITY.</translation></message>
<message><source>Skipped {count} of {total} cells with no position or no resistivity above zero.</source>
  <translation>Se omitieron {count} de {total} celdas sin posición o sin una resistividad mayor que cero.</translation></message>
<message><source>The file holds a map. A section needs distance against elevation.</source>
  <translation>El archivo contiene un mapa. Una sección necesita distancia y elevación.</translation></message>
<message><source>Depths were estimated from the highest cells.</source>
  <translation>Las profundidades se estimaron a partir de las celdas más altas.</translation></message>
<message><source>If the file gives map coordinates, name them in X_COLUMN and Y_COLUMN.</source>
  <translation>Si el archivo da coordenadas de mapa, indíquelas en X_COLUMN e Y_COLUMN.</translation></message>
<message><source>The map coordinates were not used. {cause}</source>
  <translation>No se usaron las coordenadas de mapa. {cause}</translation></message>
<message><source>RES2DINV fixes its own columns, so these settings were not used: {names}.</source>
  <translation>RES2DINV fija sus propias columnas, por lo que no se usaron estos parámetros: {names}.</translation></message>
<message><source>RES2DINV: read the {count} blocks under row {row}.</source>
  <translation>RES2DINV: se leyeron los {count} bloques que siguen a la fila {row}.</translation></message>
<message><source>“{name}” is a RES2DINV result file, but its last model is incomplete or has an unknown format. Open it in RES2DINV, and export the model in XYZ format.</source>
  <translation>“{name}” es un archivo de resultados de RES2DINV, pero su último modelo está incompleto o tiene un formato desconocido. Ábralo en RES2DINV y exporte el modelo en formato XYZ.</translation></message>
<message><source>RES2DINV: read the {count} blocks of iteration {iteration}, the last in the file.</source>
  <translation>RES2DINV: se leyeron los {count} bloques de la iteración {iteration}, la última del archivo.</translation></message>
<message><source>The topography in “{name}” was not read, so the blocks have no elevations, and their distances may follow the ground. To have both, export the model from RES2DINV in XYZ format.</source>
  <translation>No se leyó la topografía de “{name}”, por lo que los bloques no tienen elevación y sus distancias pueden seguir el terreno. Para tener ambas, exporte el modelo desde RES2DINV en formato XYZ.</translation></message>
<message><source>The model does not lie under one line. If it is a 3-D model, use “Import a resistivity volume” (importvolume). Otherwise list its soundings in their order along the route, or draw the route and give it as LINE.</source>
  <translation>El modelo no está bajo una sola línea. Si es un modelo 3D, use “Importar un volumen de resistividad” (importvolume). Si no, enumere sus sondeos en su orden a lo largo del recorrido, o dibuje el recorrido e indíquelo en LINE.</translation></message>
<message><source>The soundings run to and fro along parallel lines, and were read as one route. If they are a 3-D survey, use “Import a resistivity volume” (importvolume).</source>
  <translation>Los sondeos van y vienen por líneas paralelas, y se leyeron como un solo recorrido. Si son un levantamiento 3D, use “Importar un volumen de resistividad” (importvolume).</translation></message>
<message><source>The section leaps {length:.4g} m sideways. If the file holds several lines, import each from a file of its own.</source>
  <translation>La sección da un salto lateral de {length:.4g} m. Si el archivo contiene varias líneas, importe cada una desde su propio archivo.</translation></message>
<message><source>The coordinates zigzag, which makes the line {share:.0%} longer. If that is GPS scatter, add a column of distances or give LINE.</source>
  <translation>Las coordenadas zigzaguean, lo que alarga la línea un {share:.0%}. Si es dispersión del GPS, añada una columna de distancias o indique LINE.</translation></message>
<message><source>“{name}” holds several sections: {names}. Choose one with SHEET, or save it alone.</source>
  <translation>“{name}” contiene varias secciones: {names}. Elija una con SHEET, o guárdela sola.</translation></message>
<message><source>Read {count} rectangular blocks: x1, x2, z1, z2, resistivity.</source>
  <translation>Se leyeron {count} bloques rectangulares: x1, x2, z1, z2, resistividad.</translation></message>
<message><source>“{name}” holds sensitivities. Choose the model's resistivities.</source>
  <translation>“{name}” contiene sensibilidades. Elija las resistividades del modelo.</translation></message>
<message><source>R2: read {count} cells: x, elevation, resistivity.</source>
  <translation>R2: se leyeron {count} celdas: x, elevación, resistividad.</translation></message>
<message><source>Read {count} rows as distance, vertical and resistivity.</source>
  <translation>Se leyeron {count} filas como distancia, coordenada vertical y resistividad.</translation></message>
<message><source>The table has {count} columns of numbers and no headings. Say which is which with DISTANCE_COLUMN (or X_COLUMN and Y_COLUMN), ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La tabla tiene {count} columnas de números y ningún encabezado. Indique cuál es cuál con DISTANCE_COLUMN (o X_COLUMN e Y_COLUMN), ELEVATION_COLUMN o DEPTH_COLUMN, y RESISTIVITY_COLUMN.</translation></message>
<message><source>“{name}” has other cells than the model.</source>
  <translation>“{name}” no tiene las mismas celdas que el modelo.</translation></message>
<message><source>The VTK file is cut short or damaged, or is not a 2-D section. Export it again.</source>
  <translation>El archivo VTK está truncado o dañado, o no es una sección 2D. Expórtelo de nuevo.</translation></message>
<message><source>VTK: read {count} values of the array “{name}”.</source>
  <translation>VTK: se leyeron {count} valores de la matriz “{name}”.</translation></message>
<message><source>The mesh's vertical axis was taken to point down. VERTICAL sets this.</source>
  <translation>Se supuso que el eje vertical de la malla apunta hacia abajo. Se establece con VERTICAL.</translation></message>
<message><source>The whole mesh is blanked in the VTK file. Export the part that holds the model.</source>
  <translation>Toda la malla está oculta en el archivo VTK. Exporte la parte que contiene el modelo.</translation></message>
<message><source>Left out {count} blanked cells or points.</source>
  <translation>Se omitieron {count} celdas o puntos ocultos.</translation></message>
<message><source>No array of resistivities was recognised among: {names}. Name it in RESISTIVITY_COLUMN.</source>
  <translation>No se reconoció ninguna matriz de resistividades entre: {names}. Indique su nombre en RESISTIVITY_COLUMN.</translation></message>
<message><source>{setting} is “{text}”, which the file does not hold. Give one of: {names}.</source>
  <translation>{setting} es “{text}”, que el archivo no contiene. Indique uno de estos: {names}.</translation></message>
<message><source>“{name}” was read as logarithms to base {base:.4g}.</source>
  <translation>“{name}” se leyó como logaritmos en base {base:.4g}.</translation></message>
<message><source>The conductivities of “{name}” were converted to Ω·m.</source>
  <translation>Las conductividades de “{name}” se convirtieron a Ω·m.</translation></message>
<message><source>The values of “{name}” are too large to be logarithms, and were read as they stand. If that is wrong, set QUANTITY.</source>
  <translation>Los valores de “{name}” son demasiado grandes para ser logaritmos, y se leyeron tal cual. Si no es correcto, defina QUANTITY.</translation></message>
<message><source>“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.</source>
  <translation>“{name}” no dice qué logaritmo contiene. Ponga “log10” o “ln” en ese nombre.</translation></message>
<message><source>Base {base:.4g} suits the values, and was used.</source>
  <translation>La base {base:.4g} se ajusta a los valores y es la que se usó.</translation></message>
<message><source>The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in that name.</source>
  <translation>La conductividad “{name}” no tiene una unidad conocida. Ponga S/m, mS/m, dS/m, mS/cm o µS/cm en ese nombre.</translation></message>
<message><source>S/m suits the values, and was used.</source>
  <translation>La unidad S/m se ajusta a los valores y es la que se usó.</translation></message>
<message><source>No cell has a position and a resistivity of rock. Check QUANTITY, and the file.</source>
  <translation>Ninguna celda tiene posición y resistividad de roca. Revise QUANTITY y el archivo.</translation></message>
<message><source>Left out {count} cells of air.</source>
  <translation>Se omitieron {count} celdas de aire.</translation></message>
<message><source>The cells lie under one line. Use “Import a resistivity section” (importsection).</source>
  <translation>Las celdas están bajo una sola línea. Use “Importar una sección de resistividad” (importsection).</translation></message>
<message><source>The median resistivity is {middle:.3g} Ω·m, and 98% of the cells lie between {low:.3g} and {high:.3g} Ω·m.</source>
  <translation>La resistividad mediana es de {middle:.3g} Ω·m, y el 98 % de las celdas están entre {low:.3g} y {high:.3g} Ω·m.</translation></message>
<message><source>The cells of {value:.3g} Ω·m at the top were taken as air.</source>
  <translation>Las celdas de {value:.3g} Ω·m de la parte superior se tomaron como aire.</translation></message>
<message><source>“{name}” has one column. If it is a UBC model, give its MESH.</source>
  <translation>“{name}” tiene una sola columna. Si es un modelo UBC, dé su malla en MESH.</translation></message>
<message><source>The table has {count} columns and no headings. Say which is which with X_COLUMN, Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La tabla tiene {count} columnas y ningún encabezado. Indique cuál es cuál con X_COLUMN, Y_COLUMN, ELEVATION_COLUMN o DEPTH_COLUMN, y RESISTIVITY_COLUMN.</translation></message>
<message><source>Name the other coordinate in Y_COLUMN.</source>
  <translation>Indique la otra coordenada en Y_COLUMN.</translation></message>
<message><source>“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.</source>
  <translation>“{name}” es una malla UBC. Póngala en MESH, y su modelo en INPUT.</translation></message>
<message><source>“{name}” is cut short, or is not a 3-D UBC mesh: three counts of cells, the top south-west corner, and the widths. Choose another MESH.</source>
  <translation>“{name}” está truncado o no es una malla UBC 3D: tres números de celdas, la esquina superior suroeste y los anchos. Elija otra en MESH.</translation></message>
<message><source>“{name}” holds more than numbers, so it is not a UBC model. If it is a table, clear MESH.</source>
  <translation>“{name}” contiene algo más que números, así que no es un modelo UBC. Si es una tabla, deje MESH vacío.</translation></message>
<message><source>“{name}” has {count} values, and the mesh has {cells} cells. Choose the MESH that this model was made on.</source>
  <translation>“{name}” tiene {count} valores, y la malla {cells} celdas. Elija en MESH aquella con la que se hizo este modelo.</translation></message>
<message><source>UBC: read {count} cells.</source>
  <translation>UBC: se leyeron {count} celdas.</translation></message>
<message><source>By their size, the values are resistivities in Ω·m. QUANTITY sets this.</source>
  <translation>Por su magnitud, los valores son resistividades en Ω·m. QUANTITY permite fijarlo.</translation></message>
<message><source>By their size, the values are conductivities in S/m. QUANTITY sets this.</source>
  <translation>Por su magnitud, los valores son conductividades en S/m. QUANTITY permite fijarlo.</translation></message>
<message><source>The model holds no values. Export it again.</source>
  <translation>El modelo no contiene valores. Expórtelo de nuevo.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}, and may be resistivities, conductivities or logarithms. Say which with QUANTITY.</source>
  <translation>Los valores van de {low:.3g} a {high:.3g}, y pueden ser resistividades, conductividades o logaritmos. Indíquelo con QUANTITY.</translation></message>
<message><source>The VTK file is cut short or damaged, or holds no 3-D mesh. Export it again.</source>
  <translation>El archivo VTK está truncado o dañado, o no contiene una malla 3D. Expórtelo de nuevo.</translation></message>
<message><source>The mesh is flat. Use “Import a resistivity section” (importsection).</source>
  <translation>La malla es plana. Use “Importar una sección de resistividad” (importsection).</translation></message>
<message><source>The mesh has negative depths, so they cannot be measured from the ground. They were taken as depths below sea level, positive down. If z is an elevation, set VERTICAL.</source>
  <translation>La malla tiene profundidades negativas, por lo que no pueden medirse desde el terreno. Se tomaron como profundidades bajo el nivel del mar, positivas hacia abajo. Si z es una elevación, ajuste VERTICAL.</translation></message>
<message><source>Select one visit before you make a map.</source>
  <translation>Seleccione una sola campaña antes de hacer un mapa.</translation></message>
<message><source>“{name}” has no headings, and too few columns of numbers for x, y and the SP. For a table of distances and SP, use “Import a profile”.</source>
  <translation>“{name}” no tiene encabezados, y tiene muy pocas columnas de números para x, y y el PE. Para una tabla de distancias y PE, use “Importar un perfil”.</translation></message>
<message><source>“{name}” has no headings, and its last column looks like a coordinate, not like mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.</source>
  <translation>“{name}” no tiene encabezados, y su última columna parece una coordenada, no mV. Añada encabezados, o numere las columnas en X_COLUMN, Y_COLUMN y VALUE_COLUMN.</translation></message>
<message><source>by its position in the row</source>
  <translation>por su posición en la fila</translation></message>
<message><source>“{column}” seems to hold raw readings, from one station to the next or from a base that moves. Read those with “Import a field book”. If they are finished SP values, name the column in VALUE_COLUMN.</source>
  <translation>“{column}” parece contener lecturas sin procesar, de una estación a la siguiente o desde una base que se mueve. Léalas con “Importar una libreta de campo”. Si son valores finales de PE, indique la columna en VALUE_COLUMN.</translation></message>
<message><source>The VTK file is compressed with “{name}”, which cannot be read. Save it again with ZLib compression, or with none.</source>
  <translation>El archivo VTK está comprimido con “{name}”, que no se puede leer. Guárdelo de nuevo con compresión ZLib, o sin compresión.</translation></message>
<message><source>The VTK file is made of several pieces or blocks. Join them with Merge Blocks in ParaView, and save the result as one .vtu file.</source>
  <translation>El archivo VTK consta de varias piezas o bloques. Únalos con Merge Blocks en ParaView y guarde el resultado en un solo archivo .vtu.</translation></message>
<message><source>The VTK file holds too many values. Save it with only the resistivity array.</source>
  <translation>El archivo VTK contiene demasiados valores. Guárdelo solo con el arreglo de resistividades.</translation></message>
<message><source>1,540</source>
  <translation>1 540</translation></message>
<message><source>{items} and {count} more</source>
  <translation>{items} y {count} más</translation></message>
<message><source>No matched station lies in the stable area. Draw it over stations of both surveys.</source>
  <translation>Ninguna estación emparejada está en la zona estable. Dibújela sobre estaciones de ambos levantamientos.</translation></message>
<message><source>Too few stations match ({count}) to tell a change from the difference of the zeros. Raise TOLERANCE, or give a STABLE_AREA.</source>
  <translation>Hay muy pocas estaciones emparejadas ({count}) para distinguir un cambio de la diferencia de los ceros. Aumente TOLERANCE o indique una STABLE_AREA.</translation></message>
<message><source>{now} (earlier {before})</source>
  <translation>{now} (antes {before})</translation></message>
<message><source>The two layers hold the same survey. Choose the earlier one in BEFORE.</source>
  <translation>Las dos capas contienen el mismo levantamiento. Elija el anterior en BEFORE.</translation></message>
<message><source>These connected parts have too few stations in common with the earlier survey to find the difference of their zeros, so their change is unknown: {parts}.</source>
  <translation>Estas partes conectadas tienen muy pocas estaciones en común con el levantamiento anterior para hallar la diferencia de sus ceros, por lo que su cambio es desconocido: {parts}.</translation></message>
<message><source>These connected parts have no station in the stable area, so the difference of their zeros was taken from all their stations: {parts}.</source>
  <translation>Estas partes conectadas no tienen ninguna estación en la zona estable, por lo que la diferencia de sus ceros se tomó de todas sus estaciones: {parts}.</translation></message>
<message><source>Matched stations typically lie {gap:.2g} m apart, and the station spacing is only {spacing:.2g} m, so some may be matched wrongly. Do not trust a change where the SP gradient is steep.</source>
  <translation>Las estaciones emparejadas distan típicamente {gap:.2g} m, y el espaciado entre estaciones es de solo {spacing:.2g} m, por lo que algunas pueden estar mal emparejadas. No confíe en un cambio donde el gradiente del PE sea fuerte.</translation></message>
<message><source>The differences have an unexplained standard deviation of {scatter:.3g} mV, far more than the stated errors allow, so the standard errors were increased to match. If the ground has changed nearly everywhere, give a STABLE_AREA.</source>
  <translation>Las diferencias tienen una desviación estándar no explicada de {scatter:.3g} mV, mucho más de lo que permiten los errores indicados, por lo que los errores estándar se aumentaron en consecuencia. Si el terreno ha cambiado casi en todas partes, indique una STABLE_AREA.</translation></message>
<message><source>The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as their error, so a change may be hidden. Check that both have the same sign, unit and CRS. If the ground has changed so widely, give a STABLE_AREA.</source>
  <translation>Los levantamientos difieren casi en todas partes, en unos {scatter:.3g} mV, y eso se tomó como su error, por lo que puede quedar oculto un cambio. Compruebe que ambos tienen el mismo signo, unidad y SRC. Si el terreno ha cambiado tan ampliamente, indique una STABLE_AREA.</translation></message>
<message><source>The surface did not converge. Raise the tension or the cell size, or use kriging.</source>
  <translation>La superficie no convergió. Aumente la tensión o el tamaño de celda, o use kriging.</translation></message>
<message><source>The map has no area. Give an extent and a cell size above zero.</source>
  <translation>El mapa no tiene área. Indique una extensión y un tamaño de celda mayores que cero.</translation></message>
<message><source>A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. Use cells of {fitting:.2g} m or more, or a smaller extent.</source>
  <translation>Un tamaño de celda de {cell:g} m requiere {count} celdas, y el límite es {limit}. Use celdas de {fitting:.2g} m o más, o una extensión menor.</translation></message>
<message><source>The surveys do not overlap: their nearest stations are {distance:.4g} m apart, and a match must lie within {tolerance:.3g} m. Check the layers and their CRSs, or raise TOLERANCE.</source>
  <translation>Los levantamientos no se superponen: sus estaciones más cercanas distan {distance:.4g} m, y una pareja debe estar a menos de {tolerance:.3g} m. Revise las capas y sus SRC, o aumente TOLERANCE.</translation></message>
<message><source>The stations fall into fewer than three cells. Use a smaller cell size.</source>
  <translation>Las estaciones caen en menos de tres celdas. Use un tamaño de celda menor.</translation></message>
<message><source>Some positions or values are not numbers. Remove those stations.</source>
  <translation>Algunas posiciones o valores no son números. Elimine esas estaciones.</translation></message>
<message><source>The tension must be between 0 and 1. The usual value is 0.25.</source>
  <translation>La tensión debe estar entre 0 y 1. El valor habitual es 0.25.</translation></message>
<message><source>A map needs at least three stations, and there are {count}.</source>
  <translation>Un mapa necesita al menos tres estaciones, y hay {count}.</translation></message>
<message><source>The stations are collinear: one straight line says nothing about the ground on either side. Add a second line, or interpret these stations as a profile.</source>
  <translation>Las estaciones están alineadas: una sola recta no dice nada del terreno a ambos lados. Añada una segunda línea o interprete estas estaciones como un perfil.</translation></message>
<message><source>No cell of the map is near a station. Check the extent and its CRS, or raise the blanking distance.</source>
  <translation>Ninguna celda del mapa está cerca de una estación. Revise la extensión y su SRC, o aumente la distancia a partir de la cual se deja en blanco.</translation></message>
<message><source>This trend needs at least {needed} stations with values, and has {count}. Check the elevations, or widen the area of the fit.</source>
  <translation>Esta tendencia necesita al menos {needed} estaciones con valores, y tiene {count}. Revise las elevaciones o amplíe el área del ajuste.</translation></message>
<message><source>The stations do not constrain this trend: they lie at one elevation or along one line. Choose a simpler trend, or more stations.</source>
  <translation>Las estaciones no restringen esta tendencia: están a una misma elevación o sobre una sola línea. Elija una tendencia más simple, o más estaciones.</translation></message>
<message><source>Stations {names} lie in one equipotential but have different known potentials. Keep one of those values, or redraw the polygon.</source>
  <translation>Las estaciones {names} están en una misma equipotencial, pero tienen potenciales conocidos distintos. Conserve uno de esos valores o vuelva a dibujar el polígono.</translation></message>
<message><source>Some points of known potential lie elsewhere than the stations of the same name: {points}. The stations may have been renumbered. Correct the names or the positions of the points, or raise the snapping tolerance to trust their names.</source>
  <translation>Algunos puntos de potencial conocido no están donde las estaciones del mismo nombre: {points}. Puede que las estaciones se hayan renumerado. Corrija los nombres o las posiciones de los puntos, o aumente la tolerancia de autoensamblado para fiarse de sus nombres.</translation></message>
<message><source>These points of known potential match no station by name, nor within {reach:.3g} m: {points}. Name them after their stations, or move them there.</source>
  <translation>Estos puntos de potencial conocido no coinciden con ninguna estación por nombre ni en un radio de {reach:.3g} m: {points}. Deles el nombre de sus estaciones o muévalos hasta ellas.</translation></message>
<message><source>Station “{name}” is given two different potentials. Keep one of them.</source>
  <translation>La estación “{name}” tiene asignados dos potenciales distintos. Conserve uno de ellos.</translation></message>
<message><source>A known potential is not a number. Give it a value or remove it.</source>
  <translation>Un potencial conocido no es un número. Dele un valor o elimínelo.</translation></message>
<message><source>part {part} ({count} stations, {name} = {value:g} mV)</source>
  <translation>parte {part} ({count} estaciones, {name} = {value:g} mV)</translation></message>
<message><source>The survey falls into {count} parts, each tied to a known potential: {parts}.</source>
  <translation>El levantamiento se divide en {count} partes, cada una enlazada a un potencial conocido: {parts}.</translation></message>
<message><source>The survey is disconnected: no reading joins its {count} parts, so each has its own zero and their potentials cannot be compared: {parts}. Measure a tie between them, or, if they should meet, use “Tie crossing lines” or check the station names.</source>
  <translation>El levantamiento está desconectado: ninguna lectura une sus {count} partes, por lo que cada una tiene su propio cero y sus potenciales no se pueden comparar: {parts}. Mida un enlace entre ellas o, si deberían tocarse, use “Enlazar líneas que se cruzan” o revise los nombres de las estaciones.</translation></message>
<message><source>no loop checks this reading</source>
  <translation>ningún circuito controla esta lectura</translation></message>
<message><source>a step of {error:.3g} mV that the robust method removed, on the evidence of its neighbours alone</source>
  <translation>un salto de {error:.3g} mV que el método robusto eliminó basándose solo en las lecturas vecinas</translation></message>
<message><source>a spike: it differs by {error:.3g} mV from what its neighbours predict, and no loop checks it</source>
  <translation>un pico: difiere en {error:.3g} mV de lo que predicen sus vecinas, y ningún circuito la controla</translation></message>
<message><source>A wrong known potential looks like a blunder. Check the known potentials too.</source>
  <translation>Un potencial conocido erróneo parece un error grosero. Revise también los potenciales conocidos.</translation></message>
<message><source>The search for blunders stopped after finding {count}. If the stated noise is right, correct these and run again.</source>
  <translation>La búsqueda de errores groseros se detuvo tras encontrar {count}. Si el ruido indicado es correcto, corríjalos y vuelva a ejecutar.</translation></message>
<message><source>one of the readings {readings} is wrong by about {error:.3g} mV, and the loops cannot tell which: repeat {first} first</source>
  <translation>una de las lecturas {readings} tiene un error de unos {error:.3g} mV, y los circuitos no permiten saber cuál: repita primero {first}</translation></message>
<message><source>the stretch {spans} has an error of about {error:.3g} mV, and the loops cannot tell which of its {count} readings is wrong</source>
  <translation>el tramo {spans} tiene un error de unos {error:.3g} mV, y los circuitos no permiten saber cuál de sus {count} lecturas es errónea</translation></message>
<message><source>a spike: an error of {error:.3g} mV here would explain the loop closure</source>
  <translation>un pico: un error de {error:.3g} mV aquí explicaría el cierre del circuito</translation></message>
<message><source>reversed leads: the opposite sign would close the loop</source>
  <translation>cables invertidos: con el signo opuesto, el circuito cerraría</translation></message>
<message><source>a misplaced decimal point, or a spike: a reading of {value:.4g} mV would close the loop</source>
  <translation>un separador decimal mal colocado, o un pico: con una lectura de {value:.4g} mV, el circuito cerraría</translation></message>
<message><source>“{name}” is {distance:.0f} m away, at no station, and was not used</source>
  <translation>“{name}” está a {distance:.0f} m, fuera de toda estación, y no se usó</translation></message>
<message><source>“{name}” is {distance:.0f} m away, and was applied to station “{station}”</source>
  <translation>“{name}” está a {distance:.0f} m, y se aplicó a la estación “{station}”</translation></message>
<message><source>No offset was solved for, as the loops show none and no noise is given.</source>
  <translation>No se calculó ningún desfase, pues los circuitos no muestran ninguno y no se indicó el ruido.</translation></message>
<message><source>An electrode offset could also explain the loop closures, but the loops are too few to tell. The standard errors allow for it. Correct the readings with tip-to-tip checks, or set “Electrode offsets” (OFFSETS) to solve for it.</source>
  <translation>Un desfase de electrodos también podría explicar los cierres de los circuitos, pero hay muy pocos circuitos para decidirlo. Los errores estándar lo tienen en cuenta. Corrija las lecturas con controles punta con punta, o ajuste “Desfases de electrodos” (OFFSETS) para calcularlo.</translation></message>
<message><source>There are {count} lines or electrode pairs, and at most {most} can have an offset each, so one common offset was estimated. Check the line column.</source>
  <translation>Hay {count} líneas o pares de electrodos, y como máximo {most} pueden tener un desfase propio, así que se estimó un único desfase común. Revise la columna de la línea.</translation></message>
<message><source>The loops cannot detect an electrode offset, because none of them has many more readings walked one way than the other. Each mV of offset would tilt the map by {span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards {bearing:.0f}° (clockwise from north).</source>
  <translation>Los circuitos no pueden detectar un desfase de electrodos, porque ninguno tiene muchas más lecturas recorridas en un sentido que en el otro. Cada mV de desfase inclinaría el mapa {span:.3g} mV de extremo a extremo: {slope:.3g} mV cada 100 m, subiendo hacia {bearing:.0f}° (en sentido horario desde el norte).</translation></message>
<message><source>The mean reading is {mean:.2g} mV, which suggests such an offset, unless the SP has a regional trend of this slope.</source>
  <translation>La lectura media es {mean:.2g} mV, lo que sugiere tal desfase, salvo que el PE tenga una tendencia regional con esta pendiente.</translation></message>
<message><source>Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to measure next” proposes one.</source>
  <translation>Controle los electrodos punta con punta, o recorra una línea en sentido inverso: “Sugerir dónde seguir midiendo” propone una.</translation></message>
<message><source>The survey has no loops, so nothing checks the readings: one blunder shifts every station beyond it. Close a loop or repeat a line.</source>
  <translation>El levantamiento no tiene circuitos, así que nada controla las lecturas: un solo error grosero desplaza todas las estaciones siguientes. Cierre un circuito o repita una línea.</translation></message>
<message><source>The standard errors of the stations are unknown. Give the noise of a reading to get them.</source>
  <translation>Se desconocen los errores estándar de las estaciones. Indique el ruido de una lectura para obtenerlos.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows; they imply a noise of {implied:.3g} mV. Either some readings are blunders, or the noise is understated and the standard errors are too small.</source>
  <translation>Los circuitos cierran peor de lo que permite un ruido de {sigma:.3g} mV; implican un ruido de {implied:.3g} mV. O algunas lecturas son errores groseros, o el ruido está subestimado y los errores estándar son demasiado pequeños.</translation></message>
<message><source>Every loop closes exactly, so the estimated noise and the standard errors are zero. If the readings were already corrected, give the noise of a reading.</source>
  <translation>Todos los circuitos cierran exactamente, así que el ruido estimado y los errores estándar son cero. Si las lecturas ya estaban corregidas, indique el ruido de una lectura.</translation></message>
<message><source>The noise is estimated from very few loops ({count}), so the standard errors were widened to allow for that. Give the noise of a reading if you know it.</source>
  <translation>El ruido se estima con muy pocos circuitos ({count}), así que los errores estándar se ampliaron para tenerlo en cuenta. Indique el ruido de una lectura si lo conoce.</translation></message>
<message><source>Give exactly one value for each reading of the network.</source>
  <translation>Indique exactamente un valor por cada lectura de la red.</translation></message>
<message><source>Each reading needs a finite value and a noise above zero. Correct or remove these: {readings}.</source>
  <translation>Cada lectura necesita un valor finito y un ruido mayor que cero. Corrija o elimine estas: {readings}.</translation></message>
<message><source>Give each reading one pair of electrodes, and a finite gain.</source>
  <translation>Dé a cada lectura un par de electrodos y una ganancia finita.</translation></message>
<message><source>A target misfit needs the noise of a reading, and the loops cannot give it. No smoothing was applied (λ = 0). Give the noise to smooth.</source>
  <translation>Un desajuste objetivo necesita el ruido de una lectura, y los circuitos no permiten obtenerlo. No se aplicó suavizado (λ = 0). Indique el ruido para suavizar.</translation></message>
<message><source>Give a λ of 0 or more, or choose another way to set it.</source>
  <translation>Indique un λ mayor o igual que 0, o elija otra forma de fijarlo.</translation></message>
<message><source>The misfit factor must be above zero. The usual value is 1.</source>
  <translation>El factor del desajuste debe ser mayor que cero. El valor habitual es 1.</translation></message>
<message><source>The robust method needs the noise of a reading, and the loops cannot give it. The result is that of least squares. Give the noise to use the robust method.</source>
  <translation>El método robusto necesita el ruido de una lectura, y los circuitos no pueden darlo. El resultado es el de mínimos cuadrados. Indique el ruido para usar el método robusto.</translation></message>
<message><source>The ensemble applies only to the smooth methods, so it was not used.</source>
  <translation>El promedio de varias soluciones solo se aplica a los métodos de suavizado, por lo que no se usó.</translation></message>
<message><source>The given λ was not used. To use it, choose a smooth method and set “Amount of smoothing” (TRADEOFF) to “The given λ”.</source>
  <translation>No se usó el λ indicado. Para usarlo, elija un método de suavizado y ponga “Grado de suavizado” (TRADEOFF) en “El λ indicado”.</translation></message>
<message><source>Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} mV at station {name}), far more than their standard error of {allowed:.3g} mV RMS. It has either removed blunders or flattened real anomalies: compare with least squares.</source>
  <translation>El suavizado apartó los potenciales de los de mínimos cuadrados en {moved:.3g} mV RMS ({worst:.3g} mV en la estación {name}), mucho más que su error estándar de {allowed:.3g} mV RMS. O eliminó errores groseros o aplanó anomalías reales: compare con mínimos cuadrados.</translation></message>
<message><source>The target misfit of {target:.4g} is out of reach: the misfit is {least:.4g} even without smoothing, so the loops close worse than the stated noise allows. No smoothing was applied (λ = 0). Look for blunders, or raise the noise or the target misfit factor.</source>
  <translation>El desajuste objetivo de {target:.4g} es inalcanzable: el desajuste es {least:.4g} incluso sin suavizado, así que los circuitos cierran peor de lo que permite el ruido indicado. No se aplicó suavizado (λ = 0). Busque errores groseros, o aumente el ruido o el factor del desajuste objetivo.</translation></message>
<message><source>Even a featureless potential fits the readings within the stated noise, so smoothing has flattened the result. Check the noise, or use least squares.</source>
  <translation>Incluso un potencial sin rasgos se ajusta a las lecturas dentro del ruido indicado, por lo que el suavizado aplanó el resultado. Revise el ruido o use mínimos cuadrados.</translation></message>
<message><source>The L-curve has no corner, so it cannot separate noise from signal here. No smoothing was applied (λ = 0). To smooth, use the target misfit or give λ.</source>
  <translation>La curva L no tiene codo, por lo que aquí no permite separar el ruido de la señal. No se aplicó suavizado (λ = 0). Para suavizar, use el desajuste objetivo o indique λ.</translation></message>
<message><source>Ties were made on steps far longer than the others: {steps}. Check their coordinates, and do not trust a potential that is interpolated so far.</source>
  <translation>Se hicieron enlaces en pasos mucho más largos que los demás: {steps}. Revise sus coordenadas y desconfíe de un potencial interpolado a tanta distancia.</translation></message>
<message><source>These stations lie far from their neighbours, so no tie is made on the way to them: {names}. Check their coordinates.</source>
  <translation>Estas estaciones están lejos de sus vecinas, así que no se hace ningún enlace de camino a ellas: {names}. Revise sus coordenadas.</translation></message>
<message><source>With a tolerance of {tolerance:g} m, the step to station “{name}” may meet {count} others, and the search would not fit in memory. Steps are about {step:.3g} m long: lower TOLERANCE, or check the positions there.</source>
  <translation>Con una tolerancia de {tolerance:g} m, el paso a la estación “{name}” puede encontrarse con otros {count}, y la búsqueda no cabría en memoria. Los pasos miden unos {step:.3g} m: reduzca TOLERANCE, o revise allí las posiciones.</translation></message>
<message><source>No two stations are within {length:g} m of each other. Allow a longer wire.</source>
  <translation>No hay dos estaciones a {length:g} m o menos entre sí. Permita un cable más largo.</translation></message>
<message><source>Parts of the survey stay disconnected: the nearest stations, {a} and {b}, are {length:.0f} m apart. Join them with a longer wire or a new line.</source>
  <translation>Algunas partes del levantamiento siguen desconectadas: las estaciones más cercanas, {a} y {b}, están a {length:.0f} m entre sí. Únalas con un cable más largo o con una nueva línea.</translation></message>
<message><source>No station is named “{name}”. Use a name from the readings, such as {names}.</source>
  <translation>Ninguna estación se llama “{name}”. Use un nombre de las lecturas, como {names}.</translation></message>
<message><source>There are {count} readings, and the limit is {limit}. Select a part of the survey, or average the logger's readings first.</source>
  <translation>Hay {count} lecturas, y el límite es {limit}. Seleccione una parte del levantamiento o promedie antes las lecturas del registrador.</translation></message>
<message><source>There are no readings. Choose a layer or selection that has some.</source>
  <translation>No hay lecturas. Elija una capa o una selección que tenga alguna.</translation></message>
<message><source>Some positions are not numbers. Give every reading two ends.</source>
  <translation>Algunas posiciones no son números. Dé dos extremos a cada lectura.</translation></message>
<message><source>Station “{name}” is at two places {distance:.1f} m apart (stations affected: {names}). Give each place its own name or correct its position. If this is only GPS scatter, raise the snapping tolerance above that distance.</source>
  <translation>La estación “{name}” está en dos lugares separados {distance:.1f} m (estaciones afectadas: {names}). Dé a cada lugar su propio nombre o corrija su posición. Si solo es dispersión del GPS, aumente la tolerancia de autoensamblado por encima de esa distancia.</translation></message>
<message><source>The recorded positions of these stations differ by up to {distance:.1f} m: {names}. Each was taken as one station; check that it is.</source>
  <translation>Las posiciones registradas de estas estaciones difieren hasta en {distance:.1f} m: {names}. Cada una se tomó como una sola estación; compruebe que lo es.</translation></message>
<message><source>Left out, as lying far from all the other stations: {stations}. Check their coordinates.</source>
  <translation>Descartadas por estar lejos de todas las demás estaciones: {stations}. Revise sus coordenadas.</translation></message>
<message><source>pole</source>
  <translation>polo</translation></message>
<message><source>dipole</source>
  <translation>dipolo</translation></message>
<message><source>its anomaly is not significant above the noise</source>
  <translation>su anomalía no es significativa frente al ruido</translation></message>
<message><source>a terrain effect, proportional to elevation, explains its anomaly equally well</source>
  <translation>un efecto topográfico, proporcional a la elevación, explica su anomalía igual de bien</translation></message>
<message><source>its anomaly is not significant above the large background variation</source>
  <translation>su anomalía no es significativa frente a la gran variación de fondo</translation></message>
<message><source>the data require a different body from this one, so use “Fit bodies”</source>
  <translation>los datos requieren un cuerpo distinto de este; use “Ajustar cuerpos”</translation></message>
<message><source>its depth is poorly constrained</source>
  <translation>su profundidad está mal restringida</translation></message>
<message><source>it is shallower than the spacing of the stations can resolve</source>
  <translation>es más somera de lo que puede resolver el espaciado de las estaciones</translation></message>
<message><source>its anomaly is cut off at the edge of the profile</source>
  <translation>su anomalía queda cortada en el borde del perfil</translation></message>
<message><source>the sheet is too short to be distinguished from a horizontal cylinder</source>
  <translation>la lámina es demasiado corta para distinguirla de un cilindro horizontal</translation></message>
<message><source>it lies at a gap in the stations</source>
  <translation>está en un hueco entre las estaciones</translation></message>
<message><source>its shape factor does not match any ideal body</source>
  <translation>su factor de forma no corresponde a ningún cuerpo ideal</translation></message>
<message><source>no pair of points symmetric about the origin gives a solution</source>
  <translation>ningún par de puntos simétricos respecto al origen da una solución</translation></message>
<message><source>a fit that allows for correlated noise gives a depth of {depth:.3g} m instead</source>
  <translation>un ajuste que tiene en cuenta el ruido correlacionado da en cambio una profundidad de {depth:.3g} m</translation></message>
<message><source>it lies outside the stations, which cover only one flank of its anomaly</source>
  <translation>está fuera de las estaciones, que solo cubren un flanco de su anomalía</translation></message>
<message><source>it is too deep for a survey of this size</source>
  <translation>es demasiado profunda para un levantamiento de este tamaño</translation></message>
<message><source>it is shallower than the mesh can resolve, so lower CELL_SIZE</source>
  <translation>es más somera de lo que la malla puede resolver; reduzca CELL_SIZE</translation></message>
<message><source>its horizontal position is poorly constrained</source>
  <translation>su posición horizontal está mal restringida</translation></message>
<message><source>it lies so close to another source that the two may represent one broad body</source>
  <translation>está tan cerca de otra fuente que ambas pueden representar un solo cuerpo extenso</translation></message>
<message><source>the listed sources leave most of the map unexplained</source>
  <translation>las fuentes listadas dejan sin explicar la mayor parte del mapa</translation></message>
<message><source>The SP follows the terrain: it changes by {gradient:.2g} mV per metre of elevation. This terrain effect is not evidence of a body. The significance test of the sources allows for it. Model cells, and the methods of El-Araby and Pham, do not: for those, remove it first with “Remove a trend” (removetrend).</source>
  <translation>El PE sigue el relieve: varía {gradient:.2g} mV por metro de elevación. Este efecto topográfico no indica un cuerpo. La prueba de significación de las fuentes lo tiene en cuenta, pero no las celdas del modelo ni los métodos de El-Araby y de Pham: para estos, elimínelo antes con «Eliminar una tendencia» (removetrend).</translation></message>
<message><source>The number of bodies must be from 1 to 4, or 0 for automatic.</source>
  <translation>El número de cuerpos debe estar entre 1 y 4, o ser 0 para la elección automática.</translation></message>
<message><source>These models fit equally well: {models}. The data cannot distinguish between them, and the confidence intervals cover them all.</source>
  <translation>Estos modelos se ajustan igual de bien: {models}. Los datos no permiten distinguirlos, y los intervalos de confianza los abarcan todos.</translation></message>
<message><source>A linear regional trend fits much better than a constant one. Set BACKGROUND to linear: the depths may change.</source>
  <translation>Una tendencia regional lineal se ajusta mucho mejor que una constante. Ponga BACKGROUND en lineal: las profundidades pueden cambiar.</translation></message>
<message><source>More bodies would fit better, but their positions are poorly constrained. Set the number of bodies to see them, or measure a longer line.</source>
  <translation>Más cuerpos se ajustarían mejor, pero sus posiciones están mal restringidas. Fije el número de cuerpos para verlos, o mida una línea más larga.</translation></message>
<message><source>terrain effect</source>
  <translation>efecto topográfico</translation></message>
<message><source>The SP jumps at {places} m along the line, as it does after a bad gradient reading or at a geological contact. Each jump was removed before sources were fitted.</source>
  <translation>El PE presenta un salto a {places} m a lo largo de la línea, como ocurre tras una mala lectura de gradiente o en un contacto geológico. Cada salto se eliminó antes de ajustar las fuentes.</translation></message>
<message><source>The origin must lie within the profile, between {start:g} and {end:g} m.</source>
  <translation>El origen debe estar dentro del perfil, entre {start:g} y {end:g} m.</translation></message>
<message><source>The shape factor of {shape:.2f} does not match any ideal body. Those range from 0.5 (vertical cylinder) to 1.5 (sphere).</source>
  <translation>El factor de forma de {shape:.2f} no corresponde a ningún cuerpo ideal. Estos van de 0,5 (cilindro vertical) a 1,5 (esfera).</translation></message>
<message><source>The anomaly is close to zero at the origin, as it is over a horizontally polarised body, and this method divides by that value. Use “Fit bodies”.</source>
  <translation>La anomalía es casi nula en el origen, como ocurre sobre un cuerpo polarizado horizontalmente, y este método divide por ese valor. Use “Ajustar cuerpos”.</translation></message>
<message><source>No offset s is usable. It must be at most {reach:.4g} m, and the mean of V(s) and V(−s) must lie between zero and V(0). Clear the origin and the offset, or use “Fit bodies”.</source>
  <translation>Ninguna separación s es utilizable. Debe ser como máximo de {reach:.4g} m, y la media de V(s) y V(−s) debe estar entre cero y V(0). Deje vacíos el origen y la separación, o use “Ajustar cuerpos”.</translation></message>
<message><source>A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it to about {better:g} m, or clear it.</source>
  <translation>Un espaciado de {spacing:g} m da más de {limit} puntos en una línea. Auméntelo a unos {better:g} m o déjelo vacío.</translation></message>
<message><source>No peak of the analytic signal gives a source below the ground. Try another upward continuation or window, or use “Fit bodies”.</source>
  <translation>Ningún máximo de la señal analítica da una fuente bajo la superficie. Pruebe otra continuación ascendente u otra ventana, o use “Ajustar cuerpos”.</translation></message>
<message><source>No station has both a distance and an SP value. Check those two columns.</source>
  <translation>Ninguna estación tiene a la vez una distancia y un valor de PE. Revise esas dos columnas.</translation></message>
<message><source>These stations are isolated spikes, to which fits and inversions give little weight: {rows}. Check their readings.</source>
  <translation>Estas estaciones son picos aislados, a los que los ajustes y las inversiones dan poco peso: {rows}. Revise sus lecturas.</translation></message>
<message><source>These stations have no distance or no SP value, and were skipped: {rows}.</source>
  <translation>Estas estaciones no tienen distancia o no tienen valor de PE, y se omitieron: {rows}.</translation></message>
<message><source>These stations were out of order, and have been sorted by distance: {rows}.</source>
  <translation>Estas estaciones estaban desordenadas y se ordenaron por distancia: {rows}.</translation></message>
<message><source>These stations are at a repeated distance, and were all kept: {rows}.</source>
  <translation>Estas estaciones están a una distancia repetida y se conservaron todas: {rows}.</translation></message>
<message><source>There is a gap of more than five station spacings before these stations: {rows}.</source>
  <translation>Hay un hueco de más de cinco veces el espaciado de las estaciones antes de estas estaciones: {rows}.</translation></message>
<message><source>These stations have no elevation, so it was interpolated: {rows}.</source>
  <translation>Estas estaciones no tienen elevación, por lo que se interpoló: {rows}.</translation></message>
<message><source>The elevation of these stations is a no-data code or an outlier, and was not used: {rows}.</source>
  <translation>La elevación de estas estaciones es un código de ausencia de datos o un valor atípico, y no se usó: {rows}.</translation></message>
<message><source>There are too few points: {count}, where at least {least} at different distances are needed. Use a longer profile or a closer spacing.</source>
  <translation>Hay muy pocos puntos: {count}, y se necesitan al menos {least} a distancias distintas. Use un perfil más largo o un espaciado menor.</translation></message>
<message><source>The profile is flat: all its stations have the same SP. Check the SP column.</source>
  <translation>El perfil es plano: todas sus estaciones tienen el mismo PE. Revise la columna de PE.</translation></message>
<message><source>The anomaly is cut off at the edge of the profile, so its source cannot be located. Extend the line until the anomaly dies away on both sides.</source>
  <translation>La anomalía queda cortada en el borde del perfil, por lo que no se puede localizar su fuente. Prolongue la línea hasta que la anomalía se extinga a ambos lados.</translation></message>
<message><source>Do not trust the source at {distance:.4g} m along the line: {why}.</source>
  <translation>No confíe en la fuente situada a {distance:.4g} m a lo largo de la línea: {why}.</translation></message>
<message><source>The fit is poor: the residuals have a standard deviation of {rms:.3g} mV. There may be more bodies, or a regional trend that should be removed first.</source>
  <translation>El ajuste es deficiente: los residuos tienen una desviación estándar de {rms:.3g} mV. Puede haber más cuerpos, o una tendencia regional que deba eliminarse antes.</translation></message>
<message><source>This method assumes level ground, but the ground above the source is not level. Use “Fit bodies”, which allows for the elevations.</source>
  <translation>Este método supone un terreno horizontal, pero el terreno sobre la fuente no lo es. Use “Ajustar cuerpos”, que tiene en cuenta las elevaciones.</translation></message>
<message><source>A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. Set DEPTH to about {usual:g} m, or clear it.</source>
  <translation>Una profundidad de {depth:g} m es desproporcionada para una sección de {length:.4g} m de largo. Fije DEPTH en unos {usual:g} m o déjelo vacío.</translation></message>
<message><source>Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is {limit}. Cells of {wide:g} × {high:g} m would fit.</source>
  <translation>Con celdas de {width:g} × {height:g} m habría {count:.3g}, y el límite es {limit}. Cabrían celdas de {wide:g} × {high:g} m.</translation></message>
<message><source>A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.</source>
  <translation>Una sección de {length:.4g} × {depth:.4g} m necesita de 2 a {columns} columnas y de 2 a {rows} filas. Pruebe con celdas de {wide:g} × {high:g} m.</translation></message>
<message><source>with flow between two zones</source>
  <translation>con flujo entre dos zonas</translation></message>
<message><source>under a water table that follows the terrain</source>
  <translation>bajo un nivel freático que sigue el relieve</translation></message>
<message><source>Uniform ground {flow} explains the profile, with an RMS misfit of {rms:.3g} mV. The contrasts in this section may therefore be artefacts of the wrong boundary conditions. Set FLOW to that kind of flow (in a script, FLOW = {number}).</source>
  <translation>Un terreno uniforme {flow} explica el perfil, con un desajuste RMS de {rms:.3g} mV. Por tanto, los contrastes de esta sección pueden ser artefactos de unas condiciones de contorno equivocadas. Ponga FLOW en ese tipo de flujo (en un script, FLOW = {number}).</translation></message>
<message><source>A water table that follows level ground drives no flow. Give the stations their elevations, or choose another FLOW.</source>
  <translation>Un nivel freático que sigue un terreno llano no produce flujo. Dé a las estaciones sus elevaciones, o elija otro FLOW.</translation></message>
<message><source>The water table, {depth:g} m down, must lie well above the bottom of the aquifer at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.</source>
  <translation>El nivel freático, a {depth:g} m de profundidad, debe quedar bien por encima del fondo del acuífero, a {bottom:g} m. Aumente DEPTH o reduzca WATER_DEPTH.</translation></message>
<message><source>The hydraulic conductivity reaches one of its bounds near {distance:.4g} m along the profile. The data show that the contrast is large there, but do not constrain its size.</source>
  <translation>La conductividad hidráulica alcanza uno de sus límites cerca de {distance:.4g} m a lo largo del perfil. Los datos indican que allí el contraste es grande, pero no restringen su magnitud.</translation></message>
<message><source>An extreme of the hydraulic conductivity lies at the edge of the model, near {distance:.4g} m along the profile. It represents ground or flow outside the model, so do not trust it.</source>
  <translation>Un extremo de la conductividad hidráulica está en el borde del modelo, cerca de {distance:.4g} m a lo largo del perfil. Representa terreno o flujo exterior al modelo, así que no confíe en él.</translation></message>
<message><source>With a streaming current coefficient of zero, the flow causes no SP. Give COUPLING another value.</source>
  <translation>Con un coeficiente de corriente electrocinética de cero, el flujo no genera PE. Dé otro valor a COUPLING.</translation></message>
<message><source>The hydraulic head lies up to {offset:.3g} m from the ground surface, which is unlikely. Check the streaming current coefficient and the resistivity, and that any wells give their heads as elevations.</source>
  <translation>La carga hidráulica se aleja hasta {offset:.3g} m de la superficie del terreno, lo que es improbable. Revise el coeficiente de corriente electrocinética y la resistividad, y compruebe que los pozos, si los hay, dan sus cargas como elevaciones.</translation></message>
<message><source>The inversion stalled at an RMS misfit of {rms:.3g} mV, while the noise is {noise:.3g} mV. This flow cannot explain the profile: check the zones, the depth and the resistivity, and do not trust the section.</source>
  <translation>La inversión se estancó en un desajuste RMS de {rms:.3g} mV, con un ruido de {noise:.3g} mV. Este flujo no puede explicar el perfil: revise las zonas, la profundidad y la resistividad, y no confíe en la sección.</translation></message>
<message><source>The wells disagree with the SP. Check the heads in the WELLS layer, and the streaming current coefficient.</source>
  <translation>Los pozos no concuerdan con el PE. Revise las cargas hidráulicas de la capa WELLS y el coeficiente de corriente electrocinética.</translation></message>
<message><source>The SP does not change along the flow in the direction that the streaming current coefficient requires. Swap the recharge and discharge zones, or change the sign of COUPLING.</source>
  <translation>El PE no varía a lo largo del flujo en el sentido que exige el coeficiente de corriente electrocinética. Intercambie las zonas de recarga y descarga, o cambie el signo de COUPLING.</translation></message>
<message><source>Iteration {count}: the RMS misfit is {rms:.3g} mV.</source>
  <translation>Iteración {count}: el desajuste RMS es de {rms:.3g} mV.</translation></message>
<message><source>With no flux given, only contrasts of hydraulic conductivity are determined. Its geometric mean is held at {k:.3g} m/s.</source>
  <translation>Como no se indicó el caudal, solo se determinan contrastes de conductividad hidráulica. Su media geométrica se mantiene en {k:.3g} m/s.</translation></message>
<message><source>The observed SP is {factor:.2g} times the SP that this water table gives. Either the streaming current coefficient or the resistivity is wrong by that factor, or the water table is not as given.</source>
  <translation>El PE observado es {factor:.2g} veces el que da este nivel freático. O bien el coeficiente de corriente electrocinética o la resistividad son erróneos en ese factor, o bien el nivel freático no es el indicado.</translation></message>
<message><source>The inversion has not converged. Raise ITERATIONS.</source>
  <translation>La inversión no ha convergido. Aumente ITERATIONS.</translation></message>
<message><source>The bounds on the hydraulic conductivity must lie on either side of its background value. Check K_MIN, K_MAX and PERMEABILITY.</source>
  <translation>Los límites de la conductividad hidráulica deben quedar a uno y otro lado de su valor de fondo. Revise K_MIN, K_MAX y PERMEABILITY.</translation></message>
<message><source>A zone has only one end. Give both of its distances, or neither.</source>
  <translation>Una zona tiene un solo extremo. Indique sus dos distancias, o ninguna.</translation></message>
<message><source>A zone has no length. Give it two different distances.</source>
  <translation>Una zona tiene longitud nula. Dele dos distancias distintas.</translation></message>
<message><source>The zone from {low:g} to {high:g} m lies far off the profile, which runs from {first:g} to {last:g} m. Give it as distances along the profile.</source>
  <translation>La zona de {low:g} a {high:g} m queda muy lejos del perfil, que va de {first:g} a {last:g} m. Indíquela como distancias a lo largo del perfil.</translation></message>
<message><source>The recharge and discharge zones overlap. Leave a gap between them.</source>
  <translation>Las zonas de recarga y descarga se superponen. Deje un espacio entre ellas.</translation></message>
<message><source>its elevations start near zero, so it was placed by depth below the ground</source>
  <translation>sus elevaciones empiezan cerca de cero, por lo que se situó según la profundidad bajo el terreno</translation></message>
<message><source>much of it lies above the ground, so check its vertical datum</source>
  <translation>gran parte queda por encima de la superficie, así que revise su datum vertical</translation></message>
<message><source>The section misses the profile. It spans {start:.5g} to {end:.5g} m at depths of {top:.4g} to {bottom:.4g} m, and the profile {first:.5g} to {last:.5g} m. Give both the same origin of distances and the same datum.</source>
  <translation>La sección queda fuera del perfil. Abarca de {start:.5g} a {end:.5g} m, a profundidades de {top:.4g} a {bottom:.4g} m, y el perfil, de {first:.5g} a {last:.5g} m. Dé a ambos el mismo origen de distancias y el mismo datum.</translation></message>
<message><source>it covers only {percent:.0f}% of the cells, and the rest take its nearest value</source>
  <translation>cubre solo el {percent:.0f}% de las celdas, y las demás toman su valor más cercano</translation></message>
<message><source>No part of the profile is significantly above the noise. Turn MASK off.</source>
  <translation>Ninguna parte del perfil supera significativamente el ruido. Desactive MASK.</translation></message>
<message><source>The profile has no significant anomaly above its noise, so the sources in the section mean nothing.</source>
  <translation>El perfil no tiene ninguna anomalía significativa por encima de su ruido, por lo que las fuentes de la sección no significan nada.</translation></message>
<message><source>The RMS misfit of {rms:.3g} mV exceeds the noise of {noise:.3g} mV. Raise NOISE, or use smaller cells.</source>
  <translation>El desajuste RMS de {rms:.3g} mV supera el ruido de {noise:.3g} mV. Aumente NOISE o use celdas más pequeñas.</translation></message>
<message><source>Strong currents lie on the bottom or the sides of the section. They represent sources outside it, so do not trust their positions or their strengths.</source>
  <translation>Hay corrientes intensas en el fondo o en los lados de la sección. Representan fuentes situadas fuera de ella, así que no confíe en sus posiciones ni en sus intensidades.</translation></message>
<message><source>The profile is flat or has too few stations, so no sources are listed.</source>
  <translation>El perfil es plano o tiene muy pocas estaciones, por lo que no se lista ninguna fuente.</translation></message>
<message><source>Point sources fit clearly better than line sources, so these depths are biased. Set STRIKE to point sources.</source>
  <translation>Las fuentes puntuales se ajustan claramente mejor que las lineales, así que estas profundidades están sesgadas. Ponga STRIKE en fuentes puntuales.</translation></message>
<message><source>Line sources fit clearly better than point sources, so these depths are biased. Set STRIKE to line sources.</source>
  <translation>Las fuentes lineales se ajustan claramente mejor que las puntuales, así que estas profundidades están sesgadas. Ponga STRIKE en fuentes lineales.</translation></message>
<message><source>kept as a field</source>
  <translation>se conserva como campo</translation></message>
<message><source>empty</source>
  <translation>vacía</translation></message>
<message><source>Read {count} rows of “{name}”. Columns: {columns}.</source>
  <translation>Se leyeron {count} filas de “{name}”. Columnas: {columns}.</translation></message>
<message><source>Sheets read: {read}. Not read: {left}.</source>
  <translation>Hojas leídas: {read}. No leídas: {left}.</translation></message>
<message><source>The titles above {rows} were taken as the names of lines.</source>
  <translation>Se tomaron como nombres de líneas los títulos que preceden a: {rows}.</translation></message>
<message><source>The longitude or latitude is out of range in {rows}. Check that the two are not swapped, and write degrees and minutes as 39°07.5'S.</source>
  <translation>La longitud o la latitud está fuera de rango en {rows}. Compruebe que no están intercambiadas y escriba los grados y minutos como 39°07.5'S.</translation></message>
<message><source>its values are coordinates</source>
  <translation>sus valores son coordenadas</translation></message>
<message><source>a pair of coordinates</source>
  <translation>un par de coordenadas</translation></message>
<message><source>it is a length, and varies like terrain</source>
  <translation>es una longitud y varía como el terreno</translation></message>
<message><source>it changes where a new line starts</source>
  <translation>cambia donde empieza una línea nueva</translation></message>
<message><source>the rear station of each row is the front one of the row above</source>
  <translation>la estación trasera de cada fila es la delantera de la fila anterior</translation></message>
<message><source>it changes from row to row, and each name stays at one position</source>
  <translation>cambia de fila en fila, y cada nombre se mantiene en una misma posición</translation></message>
<message><source>a repeat; the mean is used</source>
  <translation>una repetición; se usa la media</translation></message>
<message><source>“{column}” has no known unit and was read as mV, but its values are as small as volts would be. If they are volts, say so with UNIT or in the heading.</source>
  <translation>“{column}” no tiene una unidad conocida y se leyó en mV, pero sus valores son tan pequeños como si fueran voltios. Si lo son, indíquelo con UNIT o en el encabezado.</translation></message>
<message><source>“{column}” gives SP values of up to {volts:.3g} V, far more than the ground produces. Check that it is the right column, and give its UNIT.</source>
  <translation>“{column}” da valores de PE de hasta {volts:.3g} V, mucho más de lo que produce el terreno. Compruebe que es la columna correcta e indique su unidad en UNIT.</translation></message>
<message><source>not used: it follows from {columns}</source>
  <translation>no se usa: se deduce de {columns}</translation></message>
<message><source>no other column could be the SP</source>
  <translation>ninguna otra columna puede ser el PE</translation></message>
<message><source>The mean of the repeated readings in {used} was read as the SP, and these columns were left out: {others}.</source>
  <translation>La media de las lecturas repetidas de {used} se tomó como el PE, y no se usaron estas columnas: {others}.</translation></message>
<message><source>“{used}” was read as the SP, and these columns were left out: {others}.</source>
  <translation>“{used}” se leyó como el PE, y no se usaron estas columnas: {others}.</translation></message>
<message><source>The columns {columns} have no known heading or unit. They were read as repeated SP readings in mV, and the mean of all {count} is used.</source>
  <translation>Las columnas {columns} no tienen un encabezado ni una unidad conocidos. Se leyeron como lecturas repetidas de PE en mV, y se usa la media de las {count}.</translation></message>
<message><source>“{column}” has no known heading or unit, and was read as the SP in mV.</source>
  <translation>“{column}” no tiene un encabezado ni una unidad conocidos, y se leyó como el PE en mV.</translation></message>
<message><source>Most rows have “{text}” in “{column}”, which may or may not reject them. Write 1 in the rejected rows alone, or set {setting} to -.</source>
  <translation>La mayoría de las filas tienen “{text}” en “{column}”, lo que puede rechazarlas o no. Escriba 1 solo en las filas rechazadas, o ponga - en {setting}.</translation></message>
<message><source>“{column}” is empty in {rows}, and those readings were used. To reject them, write 0 there.</source>
  <translation>“{column}” está vacía en {rows}, y esas lecturas se usaron. Para rechazarlas, escriba 0 ahí.</translation></message>
<message><source>Rejected {rows}, where “{column}” says “{text}”. To use them, set {setting} to -.</source>
  <translation>Se rechazaron las lecturas de {rows}, donde “{column}” dice “{text}”. Para usarlas, ponga - en {setting}.</translation></message>
<message><source>“{column}” says “{text}” in {rows}, but no reading was rejected for that. To reject a reading, put 1 in a column headed Reject.</source>
  <translation>“{column}” dice “{text}” en {rows}, pero no se rechazó ninguna lectura por ello. Para rechazar una lectura, ponga 1 en una columna titulada Rechazo.</translation></message>
<message><source>a date or a time</source>
  <translation>una fecha o una hora</translation></message>
<message><source>“{name}” mentions a time zone that was not applied to its times: {texts}. If the times are in that zone, put its offset from UTC in the heading of “{column}”, as in “Time (UTC+12)”.</source>
  <translation>“{name}” menciona una zona horaria que no se aplicó a sus horas: {texts}. Si las horas están en esa zona, indique su diferencia con UTC en el encabezado de “{column}”, como en “Hora (UTC+12)”.</translation></message>
<message><source>“{column}” of “{name}” holds no clock times such as 2024-02-13 08:05. If it holds elapsed time, put the unit in its heading, as in “Time (s)”. If another column holds the times, name it with {setting}.</source>
  <translation>“{column}” de “{name}” no contiene horas como 2024-02-13 08:05. Si contiene el tiempo transcurrido, indique la unidad en el encabezado, como en “Tiempo (s)”. Si otra columna contiene las horas, indíquela con {setting}.</translation></message>
<message><source>“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as an ordinary column.</source>
  <translation>“{column}” no contiene horas de reloj como 2024-02-13 08:05, por lo que se conserva como una columna normal.</translation></message>
<message><source>The clock of “{name}” passes midnight while the date stays the same, so {rows} were moved to the next day. If that is wrong, sort the rows by time.</source>
  <translation>La hora de “{name}” pasa de la medianoche sin que cambie la fecha, por lo que se tomó el día siguiente para: {rows}. Si es un error, ordene las filas por hora.</translation></message>
<message><source>its values are dates or times</source>
  <translation>sus valores son fechas u horas</translation></message>
<message><source>{setting} lists too many columns. List the year, month and day as the date, and the hour, minute and second as the time.</source>
  <translation>{setting} enumera demasiadas columnas. Indique el año, el mes y el día para la fecha, y la hora, el minuto y el segundo para la hora.</translation></message>
<message><source>“{column}” shows that the same stations were measured more than once, so each visit is a line of its own: {names}. To merge them, set {setting} to -.</source>
  <translation>“{column}” muestra que las mismas estaciones se midieron más de una vez, por lo que cada campaña es una línea aparte: {names}. Para unirlas, ponga - en {setting}.</translation></message>
<message><source>Row {row} heads a column “{new}” that was “{old}” above. Write all its values in one unit, or put the blocks in separate files.</source>
  <translation>La fila {row} titula “{new}” una columna que más arriba era “{old}”. Escriba todos sus valores en una misma unidad, o ponga los bloques en archivos distintos.</translation></message>
<message><source>Row {row} has {count} cells, but the table has {width} columns: “{text}”. Put a dash in empty cells and quotes around cells that hold the separator, or save the file with semicolons.</source>
  <translation>La fila {row} tiene {count} celdas, pero la tabla tiene {width} columnas: “{text}”. Ponga un guion en las celdas vacías y entre comillas las que contengan el separador, o guarde el archivo con punto y coma como separador.</translation></message>
<message><source>{path} cannot be read: {cause}. Choose a file that exists and is not locked.</source>
  <translation>No se puede leer {path}: {cause}. Elija un archivo que exista y no esté bloqueado.</translation></message>
<message><source>The file cannot be read as {encoding}. Save it as UTF-8, or give its code page, such as cp1252, in ENCODING.</source>
  <translation>El archivo no se puede leer como {encoding}. Guárdelo como UTF-8 o indique su página de códigos, como cp1252, en ENCODING.</translation></message>
<message><source>The file is not valid Unicode, and was read as {encoding}. If accents look wrong, give its code page in ENCODING.</source>
  <translation>El archivo no es Unicode válido y se leyó como {encoding}. Si los acentos se ven mal, indique su página de códigos en ENCODING.</translation></message>
<message><source>The file is not a text table. Save it as CSV, XLSX or ODS.</source>
  <translation>El archivo no es una tabla de texto. Guárdelo como CSV, XLSX u ODS.</translation></message>
<message><source>These rows hold NUL characters, which were read as spaces: {rows}. Check that they are not damaged.</source>
  <translation>Estas filas contienen caracteres NUL, que se leyeron como espacios: {rows}. Compruebe que no estén dañadas.</translation></message>
<message><source>These readings were made with injected current, so they are not SP readings. Export the SP measurements from the instrument instead.</source>
  <translation>Estas lecturas se hicieron con inyección de corriente, por lo que no son lecturas de PE. Exporte en su lugar las mediciones de PE del instrumento.</translation></message>
<message><source>Row {row} opens a quotation mark and never closes it. Remove it.</source>
  <translation>La fila {row} abre unas comillas y no las cierra. Elimine las comillas.</translation></message>
<message><source>{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, with no password.</source>
  <translation>{path} no es un libro que se pueda abrir. Guárdelo de nuevo como XLSX, ODS o CSV, sin contraseña.</translation></message>
<message><source>The date “{date}” could have the day or the month first, and no other date tells which. Choose the order in {setting}, or write dates as year-month-day.</source>
  <translation>La fecha “{date}” puede empezar por el día o por el mes, y ninguna otra fecha lo aclara. Elija el orden en {setting}, o escriba las fechas como año-mes-día.</translation></message>
<message><source>The column “{name}” holds {code} ({where}), which was taken to mean no value.</source>
  <translation>La columna “{name}” contiene {code} ({where}), lo que se interpretó como ausencia de valor.</translation></message>
<message><source>The workbook has the sheets {names}. Say which one to read with SHEET.</source>
  <translation>El libro tiene las hojas {names}. Indique cuál leer con SHEET.</translation></message>
<message><source>These sheets were not read: {names}. To read one of them, name it in SHEET.</source>
  <translation>No se leyeron estas hojas: {names}. Para leer una de ellas, indique su nombre en SHEET.</translation></message>
<message><source>“{name}” holds no table of numbers. Choose the file with the data.</source>
  <translation>“{name}” no contiene ninguna tabla de números. Elija el archivo con los datos.</translation></message>
<message><source>These rows are commented out and were not read: {rows}.</source>
  <translation>Estas filas están marcadas como comentario y no se leyeron: {rows}.</translation></message>
<message><source>Name the right column in {setting}.</source>
  <translation>Indique la columna correcta en {setting}.</translation></message>
<message><source>Several columns of “{name}” could have the role “{role}”: {columns}.</source>
  <translation>Varias columnas de “{name}” podrían tener la función “{role}”: {columns}.</translation></message>
<message><source>Rename or remove all but one.</source>
  <translation>Deje solo una: cambie el nombre de las demás o elimínelas.</translation></message>
<message><source>No column of “{name}” with values was recognised for the role “{role}”. Its columns are: {columns}.</source>
  <translation>No se reconoció ninguna columna de “{name}” con valores para la función “{role}”. Sus columnas son: {columns}.</translation></message>
<message><source>Give that column a usual heading.</source>
  <translation>Dé a esa columna un encabezado habitual.</translation></message>
<message><source>{setting} is “{text}”, which names no single column. Give a column's number, or one of: {columns}.</source>
  <translation>{setting} es “{text}”, que no identifica una única columna. Indique el número de una columna o una de estas: {columns}.</translation></message>
<message><source>column {number}</source>
  <translation>columna {number}</translation></message>
<message><source>Skipped {rows} of “{name}” as notes or totals, such as “{text}”.</source>
  <translation>Se omitió el contenido de {rows} de “{name}” por tratarse de notas o totales, como “{text}”.</translation></message>
<message><source>a number</source>
  <translation>un número</translation></message>
<message><source>an angle</source>
  <translation>un ángulo</translation></message>
<message><source>“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands mark. Choose the decimal mark in DECIMAL.</source>
  <translation>“{text}” en “{column}”, en {rows}, puede tener un separador decimal o un separador de miles. Elija el separador decimal en DECIMAL.</translation></message>
<message><source>“{text}” in the column “{column}” of “{name}” is not {kind}. Correct or clear the cells in {rows}.</source>
  <translation>“{text}” en la columna “{column}” de “{name}” no es {kind}. Corrija o borre las celdas de {rows}.</translation></message>
<message><source>{path} has words under an unknown kind: {kinds}. Use only the kinds that stand in square brackets in the plugin's file vocabulary.txt.</source>
  <translation>{path} tiene palabras bajo una categoría desconocida: {kinds}. Use solo las categorías que figuran entre corchetes en el archivo vocabulary.txt del complemento.</translation></message>
<message><source>The resistivity volume lies {distance:.3g} m from the nearest station. Check the CRS of both layers, or choose another volume.</source>
  <translation>El volumen de resistividad está a {distance:.3g} m de la estación más cercana. Revise el SRC de ambas capas o elija otro volumen.</translation></message>
<message><source>The resistivity volume is under only {share:.0f}% of the stations. The others take its nearest values.</source>
  <translation>El volumen de resistividad solo está bajo el {share:.0f} % de las estaciones. Las demás toman sus valores más cercanos.</translation></message>
<message><source>The whole resistivity volume lies above the ground, whose elevation is about {ground:.4g} m. Give a DEM on the volume's vertical datum, or check the volume's elevations.</source>
  <translation>Todo el volumen de resistividad está por encima del terreno, cuya elevación es de unos {ground:.4g} m. Dé un MDE con el datum vertical del volumen o revise las elevaciones del volumen.</translation></message>
<message><source>The top of the resistivity volume is at an elevation of about {top:.4g} m, and the ground at {ground:.4g} m. Check that both have the same vertical datum.</source>
  <translation>El techo del volumen de resistividad está a una elevación de unos {top:.4g} m, y el terreno a {ground:.4g} m. Compruebe que ambos tienen el mismo datum vertical.</translation></message>
<message><source>The resistivities differ too widely for the potentials to be computed. Raise the lowest ones to at least a millionth of the highest.</source>
  <translation>Las resistividades difieren demasiado para calcular los potenciales. Suba las más bajas al menos a una millonésima de la más alta.</translation></message>
<message><source>A source lies above the ground. Depths are positive down.</source>
  <translation>Hay una fuente por encima del suelo. Las profundidades son positivas hacia abajo.</translation></message>
<message><source>A source lies at a station, where its potential is infinite. Give it a depth.</source>
  <translation>Hay una fuente en una estación, donde su potencial es infinito. Dele una profundidad.</translation></message>
<message><source>Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower CELL_SIZE, or clear it.</source>
  <translation>Las celdas de {cell:g} m son demasiado grandes para un levantamiento de {size:.3g} m de ancho. Reduzca CELL_SIZE o déjelo vacío.</translation></message>
<message><source>Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is {limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.</source>
  <translation>Las celdas de {cell:g} m ocuparían {memory:.2g} GB de memoria, y el límite es de {limit:g} GB. Ponga CELL_SIZE a {better:g} m o más, o déjelo vacío.</translation></message>
<message><source>The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.</source>
  <translation>La malla tiene {count:.6g} nodos, y celdas de {cell:.3g} m de ancho bajo las estaciones.</translation></message>
<message><source>Neighbouring stations were averaged into at most {limit} blocks.</source>
  <translation>Las estaciones vecinas se promediaron en un máximo de {limit} bloques.</translation></message>
<message><source>A survey {size:.3g} m wide has no sensitivity at a depth of {depth:g} m. Lower DEPTH, or clear it.</source>
  <translation>Un levantamiento de {size:.3g} m de ancho no tiene sensibilidad a {depth:g} m de profundidad. Reduzca DEPTH o déjelo vacío.</translation></message>
<message><source>A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, or clear it.</source>
  <translation>Una profundidad de {depth:g} m es demasiado pequeña para un levantamiento de {size:.3g} m de ancho. Aumente DEPTH o déjelo vacío.</translation></message>
<message><source>The image cannot fit the data to within the noise of {noise:.3g} mV. Raise NOISE, or lower CELL_SIZE.</source>
  <translation>La imagen no puede ajustar los datos dentro del ruido de {noise:.3g} mV. Aumente NOISE o reduzca CELL_SIZE.</translation></message>
<message><source>NOISE is far below the {scatter:.2g} mV of noise that neighbouring stations show, so the image fits noise. Raise it, or clear it.</source>
  <translation>NOISE es muy inferior al ruido de {scatter:.2g} mV que muestran las estaciones vecinas, así que la imagen ajusta ruido. Auméntelo o déjelo vacío.</translation></message>
<message><source>The image ends at a depth of {bottom:.3g} m, above a source that is {depth:.3g} m deep. Raise DEPTH.</source>
  <translation>La imagen termina a {bottom:.3g} m de profundidad, por encima de una fuente situada a {depth:.3g} m de profundidad. Aumente DEPTH.</translation></message>
<message><source>The list has reached its maximum of {count} sources. There may be more, and several of those listed may represent one broad body. To locate one anomaly better, select the stations around it.</source>
  <translation>La lista alcanzó su máximo de {count} fuentes. Puede haber más, y varias de la lista pueden representar un solo cuerpo extenso. Para localizar mejor una anomalía, seleccione las estaciones que la rodean.</translation></message>
<message><source>The map has a regional trend with a slope of {slope:.2g} mV/km. The list of sources allows for it, but the image does not. Remove it first with “Remove a trend” (removetrend).</source>
  <translation>El mapa tiene una tendencia regional con una pendiente de {slope:.2g} mV/km. La lista de fuentes la tiene en cuenta, pero la imagen no. Elimínela antes con “Eliminar una tendencia” (removetrend).</translation></message>
<message><source>The SP is the same at all the stations. Check the SP column.</source>
  <translation>El PE es el mismo en todas las estaciones. Revise la columna de PE.</translation></message>
<message><source>There are stations at only {count} positions, and a 3-D inversion needs at least {fewest}. Add more stations.</source>
  <translation>Solo hay estaciones en {count} posiciones, y una inversión 3D necesita al menos {fewest}. Añada más estaciones.</translation></message>
<message><source>The stations all lie on one line, so the data cannot show on which side of it a source lies. Add lines across it, or use “Invert for current sources” (invertsources).</source>
  <translation>Todas las estaciones están sobre una misma línea, por lo que los datos no pueden mostrar a qué lado se encuentra una fuente. Añada líneas transversales o use “Invertir para obtener fuentes de corriente” (invertsources).</translation></message>
<message><source>The stations come from {count} disconnected parts, each with its own zero. Tie them first, or, if they share one zero, remove the field “part”.</source>
  <translation>Las estaciones vienen de {count} partes sin conexión, cada una con su propio cero. Enlácelas primero o, si comparten un cero, elimine el campo “part”.</translation></message>
<message><source>Subtracts electrode drift, and the natural variation recorded at a base station, from the readings.</source>
  <translation>Resta de las lecturas la deriva de los electrodos y la variación natural registrada en una estación base.</translation></message>
<message><source>A tip-to-tip check is a reading with the two electrodes touching, which gives their offset. The offset is interpolated in time between checks, but never across a night or a change of electrodes. A reading before the first or after the last check of its day takes the nearest check, with a warning. The offset changes sign with leapfrog polarity, and is scaled to the step of a towed dipole.</source>
  <translation>Un control punta con punta es una lectura con los dos electrodos en contacto, que da su desfase. El desfase se interpola en el tiempo entre controles, pero nunca a través de una noche o de un cambio de electrodos. Una lectura anterior al primer control de su día, o posterior al último, toma el control más cercano, con una advertencia. El desfase cambia de signo con la polaridad en salto de rana, y se escala al paso de un dipolo remolcado.</translation></message>
<message><source>A time zone may follow each time or stand in the heading of the column. If only one table gives a zone, the other is taken to share it. Elapsed times need their unit in the heading, as in "Time (s)". To compare them with clock times, put a row such as "Start: 2024-05-14 07:00" above the headings.</source>
  <translation>La zona horaria puede seguir a cada hora o figurar en el encabezado de la columna. Si solo una tabla indica la zona, se supone que la otra la comparte. El tiempo transcurrido necesita su unidad en el encabezado, como en “Tiempo (s)”. Para compararlo con horas de reloj, ponga una fila como “Inicio: 2024-05-14 07:00” encima de los encabezados.</translation></message>
<message><source>Removing a line's mean or trend also removes any real gradient along it. Do not interpret the trend of such a line.</source>
  <translation>Eliminar la media o la tendencia de una línea elimina también cualquier gradiente real a lo largo de ella. No interprete la tendencia de una línea así.</translation></message>
<message><source>Measurements with times.</source>
  <translation>Mediciones con horas.</translation></message>
<message><source>A table of times and tip-to-tip offsets in mV, read with the leads as in the survey. A column named Electrodes, or a note such as "new electrodes", marks a change of pair.</source>
  <translation>Una tabla de horas y desfases punta con punta en mV, leídos con los cables conectados como en el levantamiento. Una columna llamada Electrodes, o una nota como "new electrodes", marca un cambio de par.</translation></message>
<message><source>A table of times and the potential of a stationary dipole, in mV.</source>
  <translation>Una tabla de horas y del potencial de un dipolo estacionario, en mV.</translation></message>
<message><source>For lines with no checks. The mean meter reading of each line, or its linear trend in time, is taken as the electrode offset and subtracted.</source>
  <translation>Para líneas sin controles. La lectura media del voltímetro en cada línea, o su tendencia lineal en el tiempo, se toma como desfase de electrodos y se resta.</translation></message>
<message><source>The reading, V(front) − V(rear), in mV.</source>
  <translation>La lectura, V(delantera) − V(trasera), en mV.</translation></message>
<message><source>When each reading was made, on the same clock as the checks.</source>
  <translation>Cuándo se hizo cada lectura, con el mismo reloj que los controles.</translation></message>
<message><source>Only the base log's departure from this level, in mV, is subtracted. When empty: its first value. With 0, the log is subtracted as it stands.</source>
  <translation>Solo se resta la desviación del registro de la base respecto a este nivel, en mV. Si se deja vacío: su primer valor. Con 0, el registro se resta tal cual.</translation></message>
<message><source>The measurements, with the corrected reading in dv_mv, the original reading in raw_mv, and the correction that was subtracted in drift_mv, all in mV.</source>
  <translation>Las mediciones, con la lectura corregida en dv_mv, la lectura original en raw_mv y la corrección restada en drift_mv, todas en mV.</translation></message>
<message><source>The checks, the base log and the correction against time, the readings outside their times, and the loop closures before and after the correction.</source>
  <translation>Los controles, el registro de la base y la corrección frente al tiempo, las lecturas fuera de su periodo, y los cierres de los circuitos antes y después de la corrección.</translation></message>
<message><source>For models in which the checks are optional. With nothing to correct with, the readings are copied unchanged.</source>
  <translation>Para modelos en los que los controles son opcionales. Si no hay con qué corregir, las lecturas se copian sin cambios.</translation></message>
<message><source>The column that names the pair of electrodes of each reading, as the checks name it.</source>
  <translation>La columna que nombra el par de electrodos de cada lectura, igual que en los controles.</translation></message>
<message><source>The column that names the crew of each reading, as the checks name it. When empty: a column called Crew, Team or the like.</source>
  <translation>La columna que nombra la brigada de cada lectura, igual que en los controles. Si se deja vacío: una columna llamada Brigada, Equipo o similar.</translation></message>
<message><source>The heading of the time column, or its number from 1. Join columns for the hour, minute and second with +, as in 4+5+6. When empty: found by its heading or its values.</source>
  <translation>El encabezado de la columna de la hora, o su número desde 1. Una con + las columnas de la hora, el minuto y el segundo, como en 4+5+6. Si está vacío: se busca por su encabezado o sus valores.</translation></message>
<message><source>The heading of the date column, or its number from 1. Join columns for the year, month and day with +, as in 1+2+3. Enter - to use none.</source>
  <translation>El encabezado de la columna de la fecha, o su número desde 1. Una con + las columnas del año, el mes y el día, como en 1+2+3. Escriba - para no usar ninguna.</translation></message>
<message><source>The column that names the survey line to which each entry applies. Enter - to use none.</source>
  <translation>La columna que nombra la línea de medida a la que se aplica cada entrada. Escriba - para no usar ninguna.</translation></message>
<message><source>The column that names the pair of electrodes. Enter - to use none.</source>
  <translation>La columna que nombra el par de electrodos. Escriba - para no usar ninguna.</translation></message>
<message><source>The column in which a note such as "new electrodes" marks a change of pair. When empty: every column that has no other role. Enter - to use none.</source>
  <translation>La columna en la que una nota como “electrodos nuevos” señala un cambio de par. Si está vacío: toda columna sin otra función. Escriba - para no usar ninguna.</translation></message>
<message><source>The unit of the values. By default it is taken from their heading, or else is mV.</source>
  <translation>La unidad de los valores. Por defecto se toma de su encabezado o, si no, es mV.</translation></message>
<message><source>The column that names the crew or the field book of each check. Enter - to use none.</source>
  <translation>La columna que nombra la brigada o la libreta de cada control. Escriba - para no usar ninguna.</translation></message>
<message><source>How the electrodes were moved. Gradient: each reading is the step from the station before. Fixed base: each reading is made against a base station, which may move. Leapfrog: the readings are steps whose sign alternates, and the first has its true sign. Towed dipole: a short dipole is logged on the move. Automatic: the array is recognised from the columns, the loops and the signs.</source>
  <translation>Cómo se movieron los electrodos. Gradiente: cada lectura es el paso desde la estación anterior. Base fija: cada lectura se hace respecto a una estación base, que puede trasladarse. Salto de rana: las lecturas son pasos cuyo signo se alterna, y la primera tiene su signo verdadero. Dipolo remolcado: un dipolo corto se registra en movimiento. Automático: el dispositivo se reconoce por las columnas, los circuitos y los signos.</translation></message>
<message><source>The distance between the electrodes of a towed dipole, in metres. The leading electrode is the positive one.</source>
  <translation>La distancia entre los electrodos de un dipolo remolcado, en metros. El electrodo que va delante es el positivo.</translation></message>
<message><source>Reads field books or logger files (CSV, TXT, DAT, XLSX or ODS) into a layer of measurements.</source>
  <translation>Lee libretas de campo o archivos de registrador (CSV, TXT, DAT, XLSX u ODS) en una capa de mediciones.</translation></message>
<message><source>The columns and the electrode array are recognised from the values, units and headings, in many languages. Titles, remarks, decimal commas and a sheet for each day need no editing. Repeated readings in several columns are averaged, and your other columns are kept. If the file is ambiguous, the import stops and names the setting that decides.</source>
  <translation>Las columnas y el dispositivo de electrodos se reconocen por los valores, las unidades y los encabezados, en muchos idiomas. Los títulos, las observaciones, las comas decimales y una hoja por día no necesitan edición. Las lecturas repetidas en varias columnas se promedian, y sus demás columnas se conservan. Si el archivo es ambiguo, la importación se detiene y nombra el parámetro que decide.</translation></message>
<message><source>Each field book is read on its own, and the books are then joined by position. Two names at one place become one station. A name that recurs at another place gets the name of its field book as a prefix.</source>
  <translation>Cada libreta de campo se lee por separado, y después las libretas se unen por posición. Dos nombres en un mismo lugar pasan a ser una sola estación. Un nombre que se repite en otro lugar recibe como prefijo el nombre de su libreta.</translation></message>
<message><source>Look at the report: it shows how each column was used, and plots each line. Do not trust the long trend of a towed dipole, because any electrode offset adds up along the line.</source>
  <translation>Mire el informe: muestra cómo se usó cada columna y dibuja cada línea. No confíe en la tendencia larga de un dipolo remolcado, porque cualquier desfase de los electrodos se acumula a lo largo de la línea.</translation></message>
<message><source>A table with one row for each reading.</source>
  <translation>Una tabla con una fila por cada lectura.</translation></message>
<message><source>Further field books, in the order of work. Their formats and electrode arrays may differ, but all eastings and northings must be in one CRS.</source>
  <translation>Las demás libretas, en el orden del trabajo. Los formatos y los dispositivos de electrodos pueden diferir, pero todas las coordenadas proyectadas deben estar en un mismo SRC.</translation></message>
<message><source>Stations of different field books are one station if they lie within this many metres. When empty: about 6 m at the end of a line and 2 m or more along it, and less where the stations are closely spaced.</source>
  <translation>Las estaciones de libretas distintas son una sola si distan menos de estos metros. Si se deja vacío: unos 6 m en el extremo de una línea y 2 m o más a lo largo de ella, y menos donde las estaciones están próximas.</translation></message>
<message><source>The CRS of eastings and northings, and of the output. Longitudes and latitudes need none.</source>
  <translation>El SRC de las coordenadas este y norte, y de la salida. Las longitudes y latitudes no lo necesitan.</translation></message>
<message><source>Points named like the stations, such as GPX waypoints, or a table of names and coordinates in CRS, such as a GNSS receiver exports. Their positions take precedence.</source>
  <translation>Puntos con los mismos nombres que las estaciones, como waypoints GPX, o una tabla de nombres y coordenadas en el SRC elegido, como la que exporta un receptor GNSS. Sus posiciones tienen prioridad.</translation></message>
<message><source>The column of STATIONS that holds the names. When empty: the column called station or name.</source>
  <translation>La columna de STATIONS que contiene los nombres. Si se deja vacío: la columna llamada station o name.</translation></message>
<message><source>One feature for each reading, drawn from the rear electrode to the front one. It has the reading in dv_mv (mV), and its field book and row. Tick the column exclude to reject a reading.</source>
  <translation>Un objeto por lectura, trazado del electrodo trasero al delantero. Lleva la lectura en dv_mv (mV), su libreta (book) y su fila (row). Marque la columna exclude para rechazar una lectura.</translation></message>
<message><source>Reads a table of positions and potentials, as surveys are published, into a layer of stations.</source>
  <translation>Lee una tabla de posiciones y potenciales, tal como se publican los levantamientos, en una capa de estaciones.</translation></message>
<message><source>Columns are recognised as in a field book. With no headings, three columns of numbers are x, y and the potential in mV. The stations can be mapped, cut into profiles, or compared with another survey.</source>
  <translation>Las columnas se reconocen como en una libreta de campo. Sin encabezados, tres columnas de números son x, y y el potencial en mV. Las estaciones se pueden cartografiar, cortar en perfiles o comparar con otro levantamiento.</translation></message>
<message><source>The values are imported unchanged, so they must all be relative to one reference station. For raw readings, use “Import a field book”.</source>
  <translation>Los valores se importan sin cambios, así que todos deben referirse a una misma estación de referencia. Para lecturas brutas, use “Importar una libreta de campo”.</translation></message>
<message><source>If the same stations were measured on several dates, the date is added to the name of their line. Select one visit before you make a map.</source>
  <translation>Si las mismas estaciones se midieron en varias fechas, la fecha se añade al nombre de su línea. Seleccione una sola campaña antes de hacer un mapa.</translation></message>
<message><source>A table with one row for each station (CSV, TXT, DAT, XYZ, XLSX or ODS).</source>
  <translation>Una tabla con una fila por estación (CSV, TXT, DAT, XYZ, XLSX u ODS).</translation></message>
<message><source>One point for each station, with its name (station), its SP (sp_mv) and its standard error (sigma_mv). The line, the elevation (elev_m) and your other columns are kept, if the table has them.</source>
  <translation>Un punto por estación, con su nombre (station), su PE (sp_mv) y su error estándar (sigma_mv). La línea, la elevación (elev_m) y sus demás columnas se conservan, si la tabla las tiene.</translation></message>
<message><source>Puts readings that have no good coordinates on traverse lines that you drew or tracked.</source>
  <translation>Ubica las lecturas que no tienen buenas coordenadas sobre líneas de itinerario que usted dibujó o registró con GPS.</translation></message>
<message><source>Each reading is matched to its line by the line's name. By default, readings are placed by their chainage (the distance along the line) if they have one, by projection if they are points, and otherwise evenly in row order. If the first reading of a line is neither empty nor 0, it is taken as measured from the start of the line.</source>
  <translation>Cada lectura se asocia a su línea por el nombre de esta. Por defecto, las lecturas se ubican por su distancia acumulada a lo largo de la línea si la tienen, por proyección si son puntos, y si no a intervalos iguales en el orden de las filas. Si la primera lectura de una línea no está vacía ni es 0, se supone medida desde el inicio de la línea.</translation></message>
<message><source>Draw each line in the direction in which it was walked. Do not trust even spacing where the true spacing varied. On steep ground, a chainage measured by tape is longer than the line on the map.</source>
  <translation>Dibuje cada línea en el sentido en que se recorrió. No confíe en la ubicación a intervalos iguales si el espaciado varió, ni en la distancia medida con cinta en terreno empinado, que es mayor que la línea en el mapa.</translation></message>
<message><source>The traverse lines. Features with the same name are joined end to end.</source>
  <translation>Las líneas de itinerario. Los objetos con el mismo nombre se unen extremo con extremo.</translation></message>
<message><source>A table or points, with one row for each reading, in the order of the walk.</source>
  <translation>Una tabla o puntos, con una fila por cada lectura, en el orden del recorrido.</translation></message>
<message><source>How the readings get their positions on the line. Automatic takes the chainage if there is one, then the points, and otherwise even spacing.</source>
  <translation>Cómo reciben las lecturas su posición en la línea. Automático toma la distancia acumulada si la hay, después los puntos, y si no intervalos iguales.</translation></message>
<message><source>Scales each line's chainages so that the greatest falls at its end.</source>
  <translation>Escala las distancias acumuladas de cada línea para que la mayor caiga en su final.</translation></message>
<message><source>One feature for each reading, drawn from the rear electrode to the front one, with the reading in dv_mv (mV).</source>
  <translation>Un objeto por lectura, trazado del electrodo trasero al delantero, con la lectura en dv_mv (mV).</translation></message>
<message><source>Gives lines that cross or nearly meet a common station, so that they form loops.</source>
  <translation>Da una estación común a las líneas que se cruzan o casi se tocan, para que formen circuitos.</translation></message>
<message><source>At a crossing, both readings are split in proportion to the lengths of their pieces, and so are their variances. A fixed-base line is crossed along the path of the roving electrode, and gains an interpolated reading there. Two stations that nearly meet are linked by a reading of 0 mV.</source>
  <translation>En un cruce, ambas lecturas se dividen en proporción a la longitud de sus tramos, igual que sus varianzas. Una línea de base fija se cruza en el recorrido del electrodo móvil, y gana allí una lectura interpolada. Dos estaciones que casi coinciden se unen con una lectura de 0 mV.</translation></message>
<message><source>The SP is taken to vary linearly between stations. Do not trust such a tie where the SP changes quickly: a measured tie is always better.</source>
  <translation>Se supone que el PE es lineal entre estaciones. No confíe en un enlace así donde el PE cambie rápidamente: un enlace medido siempre es mejor.</translation></message>
<message><source>The readings, as lines from the rear electrode to the front one.</source>
  <translation>Las lecturas, como líneas del electrodo trasero al delantero.</translation></message>
<message><source>Lines that come within this many metres of each other are tied. When empty: 2 m, or a quarter of the typical station spacing if that is less.</source>
  <translation>Se enlazan las líneas que se acercan a menos de esta distancia, en metros. Si se deja vacío: 2 m, o un cuarto del espaciado típico entre estaciones si es menor.</translation></message>
<message><source>Ties only the crossings between disconnected parts of the survey. A connected survey is copied unchanged.</source>
  <translation>Enlaza solo los cruces entre partes desconectadas del levantamiento. Un levantamiento conectado se copia sin cambios.</translation></message>
<message><source>All the readings, as straight lines. The column var_factor holds the share of the original reading's variance that each piece has.</source>
  <translation>Todas las lecturas, como líneas rectas. La columna var_factor da la fracción de la varianza de la lectura original que corresponde a cada tramo.</translation></message>
<message><source>A point for each tie, with its two lines, their field books and rows, and the distance between the lines in metres.</source>
  <translation>Un punto por enlace, con sus dos líneas, sus libretas y filas, y la distancia entre las líneas en metros.</translation></message>
<message><source>Lays out the self-potential (SP) map for a report or a paper, as a PDF, an SVG or a 300 dpi PNG. Text stays editable in a PDF or SVG.</source>
  <translation>Compone el mapa de potencial espontáneo (PE) para un informe o un artículo, como PDF, SVG o PNG de 300 ppp. El texto sigue siendo editable en un PDF o un SVG.</translation></message>
<message><source>The sheet shows the map over a hillshade, with labelled contours, the stations and the reference station. It has a colour bar, coordinates, a scale bar and a north arrow, and states the CRS and the contour interval. Negative contours are dashed, so the sign can be read in greyscale too. The layers may be in any CRS.</source>
  <translation>La hoja muestra el mapa sobre un sombreado, con isolíneas rotuladas, las estaciones y la estación de referencia. Lleva una barra de colores, las coordenadas, una escala y una flecha del norte, e indica el SRC y la equidistancia. Las isolíneas negativas son discontinuas, así que el signo también se lee en escala de grises. Las capas pueden estar en cualquier SRC.</translation></message>
<message><source>In QGIS Desktop the sheet stays in the project as a print layout, under Project → Layouts. Its layers are copies, in an unticked group with the name of the layout. If you restyle those layers later, the colour bar is not updated.</source>
  <translation>En QGIS Desktop, la hoja queda en el proyecto como composición de impresión, en Proyecto → Composiciones. Sus capas son copias, en un grupo desmarcado con el nombre de la composición. Si después cambia su estilo, la barra de colores no se actualiza.</translation></message>
<message><source>A raster of SP in mV, or the depth slices of a 3-D source inversion. If its style is singleband pseudocolour, the sheet uses the same band and colours.</source>
  <translation>Un ráster de PE en mV, o los cortes en profundidad de una inversión 3D de fuentes. Si su estilo es pseudocolor monobanda, la hoja usa la misma banda y los mismos colores.</translation></message>
<message><source>The stations to mark. If there are so many that they would merge on paper, only some are drawn, and the sheet says how many.</source>
  <translation>Las estaciones que se marcan. Si son tantas que se confundirían en el papel, solo se dibujan algunas, y la hoja indica cuántas.</translation></message>
<message><source>Contour lines, with their level in a column named sp_mv, level or elev. If empty, contours are computed from the raster, as a temporary layer that a saved project does not keep.</source>
  <translation>Isolíneas, con su nivel en una columna llamada sp_mv, level o elev. Si se deja vacío, se calculan a partir del ráster, en una capa temporal que un proyecto guardado no conserva.</translation></message>
<message><source>A digital elevation model: a raster of elevations, for the hillshade.</source>
  <translation>Un modelo digital de elevaciones: un ráster de elevaciones, para el sombreado.</translation></message>
<message><source>The title is printed as typed. If empty, the name of the raster is used.</source>
  <translation>El título se imprime tal cual. Si se deja vacío, se usa el nombre del ráster.</translation></message>
<message><source>The two journal sizes have a fixed width, and the height that the map needs. A4, A3 and Letter are portrait or landscape, whichever suits the map.</source>
  <translation>Los dos tamaños de revista tienen un ancho fijo y la altura que necesita el mapa. A4, A3 y Letter son verticales u horizontales, según convenga al mapa.</translation></message>
<message><source>The name of the station to mark as the reference. If empty, the stations that “Adjust network” held fixed are marked, or else the only station whose sp_mv and sigma_mv are both 0.</source>
  <translation>El nombre de la estación que se marca como referencia. Si se deja vacío, se marcan las estaciones que “Ajustar la red” mantuvo fijas o, en su defecto, la única cuyos sp_mv y sigma_mv son ambos 0.</translation></message>
<message><source>The interval, in mV, of the contours that are computed from the raster. If empty, a round number is chosen.</source>
  <translation>El intervalo, en mV, de las isolíneas calculadas a partir del ráster. Si se deja vacío, se elige un número redondo.</translation></message>
<message><source>Adds the sheet to the project as a print layout that you can edit. Untick it for batch processing. An existing layout is never replaced.</source>
  <translation>Añade la hoja al proyecto como composición de impresión editable. Desmárquelo en un proceso por lotes. Una composición existente nunca se reemplaza.</translation></message>
<message><source>A PDF, SVG or PNG file, according to its extension.</source>
  <translation>Un archivo PDF, SVG o PNG, según su extensión.</translation></message>
<message><source>Plots the self-potential (SP) with its errors, and the elevation, against distance, as a PDF, an SVG or a 300 dpi PNG. Text stays editable in a PDF or SVG.</source>
  <translation>Grafica el potencial espontáneo (PE) con sus errores, y la elevación, frente a la distancia, como PDF, SVG o PNG de 300 ppp. El texto sigue siendo editable en un PDF o un SVG.</translation></message>
<message><source>The input is a layer of profiles or of stations. Each line of stations is plotted in the order of its stations. The shaded bands show ±2 standard errors. A curve is broken at any gap of more than five station spacings.</source>
  <translation>La entrada es una capa de perfiles o de estaciones. Cada línea de estaciones se grafica en el orden de sus estaciones. Las bandas sombreadas muestran ±2 errores estándar. Una curva se interrumpe en todo hueco de más de cinco veces el espaciado entre estaciones.</translation></message>
<message><source>The last panel plots SP against elevation. Where rain infiltrates to a water table, SP decreases linearly with elevation. Where SP increases with elevation, or departs from that straight line, look for a hydrothermal zone.</source>
  <translation>El último panel muestra el PE frente a la elevación. Donde la lluvia se infiltra hasta un nivel freático, el PE disminuye linealmente con la elevación. Donde el PE aumenta con la elevación, o se aparta de esa recta, busque una zona hidrotermal.</translation></message>
<message><source>Profiles, or stations with the name of their line in a column named line. Elevations and standard errors (sigma_mv) are used if the layer has them.</source>
  <translation>Perfiles, o estaciones con el nombre de su línea en una columna llamada line. Las elevaciones y los errores estándar (sigma_mv) se usan si la capa los tiene.</translation></message>
<message><source>If unticked, up to eight profiles share one plot. A PDF has a page for each plot. An SVG or PNG holds only the first eight plots.</source>
  <translation>Si no se marca, hasta ocho perfiles comparten un gráfico. Un PDF tiene una página por gráfico. Un SVG o un PNG solo contiene los ocho primeros gráficos.</translation></message>
<message><source>This panel is drawn only if the stations have elevations, and these are not all equal.</source>
  <translation>Este panel solo se dibuja si las estaciones tienen elevaciones y no son todas iguales.</translation></message>
<message><source>The title is printed as typed. If empty, the name of the profile or of the layer is used.</source>
  <translation>El título se imprime tal cual. Si se deja vacío, se usa el nombre del perfil o de la capa.</translation></message>
<message><source>Imports field books, corrects electrode drift, adjusts the network and maps the self-potential (SP), in one run.</source>
  <translation>Importa libretas de campo, corrige la deriva de los electrodos, ajusta la red y cartografía el potencial espontáneo (PE), en una sola ejecución.</translation></message>
<message><source>Only the files and the CRS of their coordinates are needed. Drift is corrected only if there are tip-to-tip checks. If the survey would otherwise fall into unconnected parts, lines are tied where they cross.</source>
  <translation>Solo hacen falta los archivos y el SRC de sus coordenadas. La deriva solo se corrige si hay controles punta con punta. Si de otro modo el levantamiento quedara dividido en partes inconexas, las líneas se enlazan donde se cruzan.</translation></message>
<message><source>Read the report before you trust the map. For more settings, run the steps one by one, or open this model in the model designer from its right-click menu.</source>
  <translation>Lea el informe antes de confiar en el mapa. Para disponer de más opciones, ejecute los pasos uno por uno o abra este modelo en el diseñador de modelos desde su menú contextual.</translation></message>
<message><source>Samples a profile from a self-potential (SP) map along each drawn line, and fits buried bodies to that profile.</source>
  <translation>Extrae un perfil de un mapa de potencial espontáneo (PE) a lo largo de cada línea dibujada, y ajusta cuerpos enterrados a ese perfil.</translation></message>
<message><source>Draw each line across the middle of an anomaly, and well past it on both sides.</source>
  <translation>Dibuje cada línea por el centro de una anomalía y prolónguela bastante a ambos lados.</translation></message>
<message><source>Do not trust a depth where few stations lie near the line: the map is only interpolated there.</source>
  <translation>No confíe en una profundidad donde haya pocas estaciones cerca de la línea: allí el mapa es solo una interpolación.</translation></message>
<message><source>Projects the stations near one drawn line onto a profile, and inverts their self-potential (SP) for current sources.</source>
  <translation>Proyecta sobre un perfil las estaciones cercanas a una línea dibujada, e invierte su potencial espontáneo (PE) para obtener fuentes de corriente.</translation></message>
<message><source>The section is drawn on the map beside the line. Point sources are also fitted, tested for significance against the noise, and listed in the output Sources.</source>
  <translation>La sección se dibuja en el mapa junto a la línea. También se ajustan fuentes puntuales, se comprueba si son significativas frente al ruido y se listan en la salida Fuentes.</translation></message>
<message><source>The inversion is 2-D: it assumes that the ground does not change at right angles to the line. Do not trust depths under a small, round anomaly.</source>
  <translation>La inversión es 2D: supone que el subsuelo no cambia en dirección perpendicular a la línea. No confíe en las profundidades bajo una anomalía pequeña y redondeada.</translation></message>
<message><source>Maps the self-potential (SP) of the stations, and inverts it for current sources in three dimensions, taking account of the topography.</source>
  <translation>Cartografía el potencial espontáneo (PE) de las estaciones y lo invierte para obtener fuentes de corriente en tres dimensiones, teniendo en cuenta la topografía.</translation></message>
<message><source>The output Sources lists point sources with their 95% confidence intervals. Each is tested for significance against the noise. The depth slices show the distribution of current around them.</source>
  <translation>La salida Fuentes lista fuentes puntuales con sus intervalos de confianza del 95 %. Se comprueba si cada una es significativa frente al ruido. Los cortes en profundidad muestran la distribución de la corriente a su alrededor.</translation></message>
<message><source>Trust a feature of the depth slices only if Sources has a source there with doubt = 0. Do not trust the size of the currents if the resistivity is a guess.</source>
  <translation>Confíe en un rasgo de los cortes en profundidad solo si Fuentes tiene allí una fuente con doubt = 0. No confíe en la magnitud de las corrientes si la resistividad es supuesta.</translation></message>
<message><source>Turns readings between stations into one consistent SP value for each station, with its standard error.</source>
  <translation>Convierte las lecturas entre estaciones en un valor de PE coherente para cada estación, con su error estándar.</translation></message>
<message><source>Each feature is one reading in mV: the potential at its end (the front electrode) minus that at its start (the rear electrode). The readings around a loop should add up to zero. Their actual sum, the loop closure, is distributed over the readings. Stations are identified by name or, without names, by ends that meet. The limit is 5 million readings.</source>
  <translation>Cada objeto es una lectura en mV: el potencial en su final (el electrodo delantero) menos el de su inicio (el electrodo trasero). Las lecturas a lo largo de un circuito deberían sumar cero. Su suma real, el cierre del circuito, se reparte entre las lecturas. Las estaciones se identifican por su nombre o, si no lo tienen, por los extremos que coinciden. El límite es de 5 millones de lecturas.</translation></message>
<message><source>Every method tests the loop closures against the noise, and the report lists the suspected blunders to measure again. Least squares is the safe choice. Robust also resists blunders and needs no tuning. The smooth methods of Minsley and others (2008) also require the SP to be smooth. They help where it varies gently, but they flatten real anomalies where it is rough.</source>
  <translation>Todos los métodos contrastan los cierres de los circuitos con el ruido, y el informe enumera los posibles errores groseros que hay que volver a medir. Mínimos cuadrados es la opción segura. El método robusto además resiste los errores groseros y no requiere ajustes. Los métodos de suavizado de Minsley y otros (2008) exigen también un PE suave. Ayudan donde varía poco a poco, pero aplanan anomalías reales donde es irregular.</translation></message>
<message><source>Two electrodes never match exactly, and their offset accumulates along a line. Where the loop closures show electrode offsets, these are removed and listed. The standard errors are relative to the reference station. They include the uncertainty of those offsets, and they are larger where a reading is suspect or the noise is estimated from few loops.</source>
  <translation>Dos electrodos nunca son idénticos, y su desfase se acumula a lo largo de una línea. Cuando los cierres de los circuitos muestran desfases de electrodos, estos se eliminan y se enumeran. Los errores estándar son relativos a la estación de referencia. Incluyen la incertidumbre de esos desfases, y son mayores cuando una lectura es sospechosa o el ruido se estima con pocos circuitos.</translation></message>
<message><source>Do not trust a reading that is in no loop: nothing checks it, and an error in it shifts every station beyond it. If parallel lines are all walked in the same direction, an electrode offset tilts the map and every loop still closes. The standard errors leave this out, so repeat one line in reverse. They also leave out drift within a line, so correct the drift first. Each disconnected part of the survey gets its own zero.</source>
  <translation>No se fíe de una lectura que no esté en ningún circuito: nada la controla, y un error en ella desplaza todas las estaciones siguientes. Si todas las líneas paralelas se recorren en el mismo sentido, un desfase de electrodos inclina el mapa y aun así todos los circuitos cierran. Los errores estándar no lo incluyen, así que repita una línea en sentido inverso. Tampoco incluyen la deriva dentro de una línea, así que corrija antes la deriva. Cada parte desconectada del levantamiento recibe su propio cero.</translation></message>
<message><source>The readings. Each feature runs from the rear electrode to the front one. A feature with many vertices is one reading between its two ends.</source>
  <translation>Las lecturas. Cada objeto va del electrodo trasero al delantero. Un objeto con muchos vértices es una sola lectura entre sus dos extremos.</translation></message>
<message><source>The reading, front minus rear, in mV. Features without one are skipped and counted.</source>
  <translation>La lectura, delantera menos trasera, en mV. Los objetos sin lectura se omiten y se cuentan.</translation></message>
<message><source>Least squares fits the readings alone. Smooth L2 and smooth L1 also penalise roughness along the lines. L2 minimises squared residuals, and L1 absolute residuals, which resists blunders. Robust rejects blunders, and smooths only as far as the data themselves justify.</source>
  <translation>Mínimos cuadrados ajusta solo las lecturas. Los suavizados L2 y L1 penalizan además la rugosidad a lo largo de las líneas. L2 minimiza los cuadrados de los residuos, y L1 sus valores absolutos, lo que resiste los errores groseros. El método robusto rechaza los errores groseros, y suaviza solo lo que los propios datos justifican.</translation></message>
<message><source>The name of the station whose potential is held fixed. When empty: the rear station of the first reading.</source>
  <translation>El nombre de la estación cuyo potencial se mantiene fijo. Si está vacío: la estación trasera de la primera lectura.</translation></message>
<message><source>The potential of the reference station, in mV.</source>
  <translation>El potencial de la estación de referencia, en mV.</translation></message>
<message><source>Polygons such as a lake or the sea. The stations in each share one potential.</source>
  <translation>Polígonos, como un lago o el mar. Las estaciones de cada uno comparten un mismo potencial.</translation></message>
<message><source>With Automatic, electrode offsets are removed only if they explain the loop closures far better than noise or blunders do. The last two choices always solve for them, and give large standard errors where the loops cannot measure them.</source>
  <translation>Con Automático, los desfases de electrodos solo se eliminan si explican los cierres de los circuitos mucho mejor que el ruido o los errores groseros. Las dos últimas opciones los calculan siempre, y dan errores estándar grandes donde los circuitos no pueden medirlos.</translation></message>
<message><source>The name of the pair of electrodes that took each reading. Without one, each line may have its own offset.</source>
  <translation>El nombre del par de electrodos que tomó cada lectura. Si falta, cada línea puede tener su propio desfase.</translation></message>
<message><source>Points whose potential is known, matched by their station column or else by position. If the station of that name lies elsewhere, the position decides, with a warning. The points replace the default reference and are taken as exact.</source>
  <translation>Puntos de potencial conocido, emparejados por su columna station o, si no, por su posición. Si la estación de ese nombre está en otro lugar, decide la posición, con un aviso. Los puntos sustituyen a la referencia por defecto y se toman como exactos.</translation></message>
<message><source>The known potential, in mV.</source>
  <translation>El potencial conocido, en mV.</translation></message>
<message><source>With “As measured”, each reading of the roving electrode stands alone, and a loop closure is distributed only over the readings that tie the bases. Spreading distributes it over all the stations walked, which suits an error that grows with time.</source>
  <translation>Con “Tal como se midieron”, cada lectura del electrodo móvil es independiente, y el cierre de un circuito solo se reparte entre las lecturas que enlazan las bases. La otra opción lo reparte entre todas las estaciones recorridas, lo que conviene a un error que crece con el tiempo.</translation></message>
<message><source>How the smooth methods choose the smoothing weight λ. “Target misfit” smooths until the residuals are as large as the noise. “L-curve” takes the corner of the curve of roughness against misfit. “The given λ” uses the value that you enter.</source>
  <translation>Cómo eligen los métodos de suavizado el peso del suavizado λ. “Desajuste objetivo” suaviza hasta que los residuos son tan grandes como el ruido. “Curva L” toma el codo de la curva de rugosidad frente a desajuste. “El λ indicado” usa el valor que usted introduzca.</translation></message>
<message><source>The weight of roughness against misfit, in m⁴/mV². 0 means no smoothing.</source>
  <translation>El peso de la rugosidad frente al desajuste, en m⁴/mV². 0 significa sin suavizado.</translation></message>
<message><source>The data misfit is the sum of the squared (L2) or absolute (L1) residuals, each divided by the noise. Its target is the value that noise alone would give, times this factor. A factor above 1 smooths more.</source>
  <translation>El desajuste de los datos es la suma de los cuadrados (L2) o de los valores absolutos (L1) de los residuos, cada uno dividido por el ruido. Su objetivo es el valor que daría el ruido por sí solo, multiplicado por este factor. Un factor mayor que 1 suaviza más.</translation></message>
<message><source>For the smooth methods: the mean of six solutions, with 2/3, 1 and 1.5 times the noise and 1 and 1.5 times the target misfit. Their range is written to sp_min and sp_max.</source>
  <translation>Para los métodos de suavizado: la media de seis soluciones, con 2/3, 1 y 1.5 veces el ruido y 1 y 1.5 veces el desajuste objetivo. Su rango se escribe en sp_min y sp_max.</translation></message>
<message><source>One point for each station, with station, line, sp_mv (the SP), sigma_mv (its standard error relative to the reference), elev_m, part (the connected part of the survey), sigma_rel (the standard error relative to the mean of that part, in mV) and fixed (1 for a reference or a known potential).</source>
  <translation>Un punto por estación, con station, line, sp_mv (el PE), sigma_mv (su error estándar respecto a la referencia), elev_m, part (la parte conexa del levantamiento), sigma_rel (el error estándar respecto a la media de esa parte, en mV) y fixed (1 para una referencia o un potencial conocido).</translation></message>
<message><source>The readings with offset_mv (the electrode offset; NULL if none was removed), resid_mv (the reading minus the offset minus the adjusted difference), std_resid (the least-squares residual in standard deviations), redundancy (the fraction of an error that shows in the residual; 0 for a reading in no loop), suspect, and its cause and reason. A reading whose exclude is 1 is rejected, but still gets its resid_mv.</source>
  <translation>Las lecturas con offset_mv (el desfase de electrodos; NULL si no se eliminó ninguno), resid_mv (la lectura menos el desfase menos la diferencia ajustada), std_resid (el residuo de mínimos cuadrados en desviaciones estándar), redundancy (la fracción de un error que aparece en el residuo; 0 para una lectura fuera de todo circuito), suspect, y sus cause y reason. Una lectura cuyo exclude es 1 se rechaza, pero recibe igualmente su resid_mv.</translation></message>
<message><source>One feature for each independent loop, with closure_mv (the closure as read), offset_mv (the part of it that electrode offsets explain), expect_mv (its standard deviation from noise alone), readings (their number) and length_m.</source>
  <translation>Un objeto por circuito independiente, con closure_mv (el cierre tal como se leyó), offset_mv (la parte que explican los desfases de electrodos), expect_mv (su desviación estándar debida solo al ruido), readings (el número de lecturas) y length_m.</translation></message>
<message><source>Gives the change in SP since an earlier survey, with its standard error, at the stations that both surveys have.</source>
  <translation>Da el cambio del PE desde un levantamiento anterior, con su error estándar, en las estaciones comunes a ambos levantamientos.</translation></message>
<message><source>Stations are matched by position, one to one. Each survey has its own zero of potential, so the difference that most stations share is removed, in each connected part of the network. The standard error combines those of both surveys with any noise that they leave unexplained. Grid the output as it is to map the change.</source>
  <translation>Las estaciones se emparejan una a una por su posición. Cada levantamiento tiene su propio cero de potencial, así que en cada parte conectada de la red se resta la diferencia que comparte la mayoría de las estaciones. El error estándar combina los de ambos levantamientos con el ruido que estos no explican. Interpole la salida tal cual para cartografiar el cambio.</translation></message>
<message><source>By chance, about one unchanged station in twenty is marked as significant. Along the lines of an adjusted network such stations come in runs. Do not trust a single significant station. A change that covers most of a connected part is mistaken for a difference of the zeros, unless you give STABLE_AREA.</source>
  <translation>Por azar, alrededor de una de cada veinte estaciones sin cambio se marca como significativa. A lo largo de las líneas de una red ajustada, esas estaciones salen seguidas. No confíe en una estación significativa aislada. Un cambio que cubre la mayor parte de una parte conectada se confunde con una diferencia de los ceros, salvo que indique STABLE_AREA.</translation></message>
<message><source>The stations of the later survey.</source>
  <translation>Las estaciones del levantamiento más reciente.</translation></message>
<message><source>The stations of the earlier survey, in any CRS. Their names do not matter.</source>
  <translation>Las estaciones del levantamiento anterior, en cualquier SRC. Sus nombres no importan.</translation></message>
<message><source>The SP of the earlier survey, in mV.</source>
  <translation>El PE del levantamiento anterior, en mV.</translation></message>
<message><source>Stations match if they lie within this many metres of each other. When empty: half the station spacing up to 10 m, or more if the positions scatter.</source>
  <translation>Las estaciones se emparejan si distan entre sí menos de estos metros. Si se deja vacío: la mitad del espaciado entre estaciones, hasta 10 m, o más si las posiciones se dispersan.</translation></message>
<message><source>Polygons of ground that is known not to have changed. The difference of the zeros is taken from the stations in them.</source>
  <translation>Polígonos de terreno del que se sabe que no ha cambiado. La diferencia de los ceros se toma de las estaciones que contienen.</translation></message>
<message><source>The matched stations. change_mv is the later SP less the earlier, and sigma_mv is its standard error. changed is 1 where the 95% confidence interval of the change excludes zero. before and before_mv are the earlier station's name and SP, and gap_m is its distance from the later one.</source>
  <translation>Las estaciones emparejadas. change_mv es el PE reciente menos el anterior, y sigma_mv es su error estándar. changed vale 1 donde el intervalo de confianza del 95 % del cambio excluye el cero. before y before_mv son el nombre y el PE de la estación anterior, y gap_m es su distancia a la reciente.</translation></message>
<message><source>Interpolates the SP of stations into a coloured raster with contours.</source>
  <translation>Interpola el PE de las estaciones en un ráster en color con isolíneas.</translation></message>
<message><source>Minimum curvature suits most surveys. Kriging fits a variogram, and can also map the standard error. Linear interpolation joins the stations with flat triangles and never overshoots. Repeated stations are averaged. A map can have at most 36 million cells.</source>
  <translation>La mínima curvatura sirve para la mayoría de los levantamientos. El kriging ajusta un variograma, y también puede cartografiar el error estándar. La interpolación lineal une las estaciones con triángulos planos y nunca sobrepasa sus valores. Las estaciones repetidas se promedian. Un mapa puede tener como máximo 36 millones de celdas.</translation></message>
<message><source>Do not trust the map between lines: an anomaly narrower than the line spacing can be missed or stretched. Cells far from every station are left blank.</source>
  <translation>No confíe en el mapa entre las líneas: una anomalía más estrecha que su separación puede pasar inadvertida o aparecer estirada. Las celdas alejadas de todas las estaciones quedan en blanco.</translation></message>
<message><source>Points with an SP value, such as the stations of an adjusted network.</source>
  <translation>Puntos con un valor de PE, como las estaciones de una red ajustada.</translation></message>
<message><source>The column to map, in mV.</source>
  <translation>La columna que se representará en el mapa, en mV.</translation></message>
<message><source>The method of interpolation between the stations.</source>
  <translation>El método de interpolación entre las estaciones.</translation></message>
<message><source>In metres on the ground. When empty: about a quarter of the station spacing.</source>
  <translation>En metros sobre el terreno. Si se deja vacío: aproximadamente un cuarto del espaciado de las estaciones.</translation></message>
<message><source>Cells further than this from every station are left blank, in metres on the ground. When empty, the usual gaps between lines are filled and the widest are left blank. 0 blanks nothing.</source>
  <translation>Las celdas que disten más que esto de todas las estaciones quedan en blanco, en metros sobre el terreno. Si se deja vacío, se rellenan los huecos habituales entre líneas y los más anchos quedan en blanco. Con 0 no se deja nada en blanco.</translation></message>
<message><source>In mV. When empty: a round number that gives about 12 to 25 contour levels.</source>
  <translation>En mV. Si se deja vacío: un número redondo que dé entre 12 y 25 niveles de isolíneas, aproximadamente.</translation></message>
<message><source>From 0, a stiff plate that can overshoot between lines, to 1, a membrane that never does.</source>
  <translation>Desde 0, una placa rígida que puede sobrepasar los valores de los datos entre líneas, hasta 1, una membrana que nunca lo hace.</translation></message>
<message><source>The stations' standard errors in mV, for the ERROR raster. When empty: sigma_mv, if the mapped column is sp_mv, resid_mv or change_mv.</source>
  <translation>Los errores estándar de las estaciones en mV, para el ráster ERROR. Si se deja vacío: sigma_mv, cuando la columna cartografiada es sp_mv, resid_mv o change_mv.</translation></message>
<message><source>The area to map. When empty: the stations and a margin. A few stations that lie far from all the others are named in a warning and left out, unless this area holds them.</source>
  <translation>El área del mapa. Si se deja vacío: las estaciones y un margen. Unas pocas estaciones alejadas de todas las demás se nombran en una advertencia y se omiten, salvo que esta área las contenga.</translation></message>
<message><source>The colours fade towards the map's edge, and the values stay as they are. The fading is kept in a .msk file beside the map. Without that file, the map is drawn with no fading.</source>
  <translation>Los colores se atenúan hacia el borde del mapa, sin que cambien los valores. La atenuación se guarda en un archivo .msk junto al mapa. Sin ese archivo, el mapa se dibuja sin atenuación.</translation></message>
<message><source>A compressed GeoTIFF in mV, with no-data where it is blank.</source>
  <translation>Un GeoTIFF comprimido en mV, con el valor sin datos donde está en blanco.</translation></message>
<message><source>The standard error of the kriged map, in mV. It includes the stations' own errors. In an adjusted network those are correlated between neighbours, so more stations do not average them out.</source>
  <translation>El error estándar del mapa krigeado, en mV. Incluye los errores propios de las estaciones. En una red ajustada están correlacionados entre vecinas, por lo que más estaciones no los reducen.</translation></message>
<message><source>Contour lines, with their level in mV in the column sp_mv.</source>
  <translation>Las isolíneas, con su nivel en mV en la columna sp_mv.</translation></message>
<message><source>Fits and removes the change of SP with elevation, or a regional trend: a plane or a quadratic surface.</source>
  <translation>Ajusta y elimina la variación del PE con la elevación, o una tendencia regional: un plano o una superficie cuadrática.</translation></message>
<message><source>The fit is robust: stations far from the trend are rejected as outliers. The gradient's standard error allows for the correlation between neighbouring stations. To map the residual, grid DETRENDED.</source>
  <translation>El ajuste es robusto: las estaciones alejadas de la tendencia se rechazan por atípicas. El error estándar del gradiente tiene en cuenta la correlación entre estaciones vecinas. Para cartografiar el residuo, interpole DETRENDED.</translation></message>
<message><source>Do not trust a fit that includes a broad anomaly, such as the hydrothermal zone of a volcano. Use FIT_AREA to limit the fit to an area that has only the trend.</source>
  <translation>No confíe en un ajuste que incluya una anomalía extensa, como la zona hidrotermal de un volcán. Use FIT_AREA para limitarlo a un área que tenga solo la tendencia.</translation></message>
<message><source>Stations with their SP values.</source>
  <translation>Estaciones con sus valores de PE.</translation></message>
<message><source>A straight line of SP against elevation, or a plane or quadratic surface against position.</source>
  <translation>Una recta del PE en función de la elevación, o un plano o una superficie cuadrática en función de la posición.</translation></message>
<message><source>Polygons. Only the stations in them are fitted, and the trend is removed from all.</source>
  <translation>Polígonos. Solo se ajustan las estaciones que contienen, y la tendencia se elimina de todas.</translation></message>
<message><source>The stations with the trend in trend_mv, and the residual (SP less the trend) in resid_mv. Their sp_mv is unchanged.</source>
  <translation>Las estaciones con la tendencia en trend_mv, y el residuo (el PE menos la tendencia) en resid_mv. Su sp_mv no cambia.</translation></message>
<message><source>The stations with the residual in sp_mv, and the original SP in raw_mv.</source>
  <translation>Las estaciones con el residuo en sp_mv, y el PE original en raw_mv.</translation></message>
<message><source>Writes a survey of an imaginary volcano, with its DEM and its true potentials, for trying the other algorithms.</source>
  <translation>Escribe un levantamiento de un volcán imaginario, con su MDE y sus potenciales verdaderos, para probar los demás algoritmos.</translation></message>
<message><source>There are about 500 readings with 2 mV of noise, on seven winding lines (EPSG:32620). They come as a layer, and as a fixed-base field book with electrode drift and its tip-to-tip checks. A profile line crosses a buried sphere, 130 m deep.</source>
  <translation>Hay unas 500 lecturas con 2 mV de ruido, en siete líneas sinuosas (EPSG:32620). Se entregan como capa, y como libreta de campo de base fija con deriva de electrodos y sus controles punta con punta. Una línea de perfil cruza una esfera enterrada a 130 m de profundidad.</translation></message>
<message><source>The same readings also come as seven daily field books, each of which numbers its stations from 1. They hold one blunder to find. A table of potentials from a year later has a new anomaly of +60 mV. The data are synthetic: expect your own to be less tidy.</source>
  <translation>Las mismas lecturas se entregan también en siete libretas de campo diarias, cada una de las cuales numera sus estaciones desde 1. Contienen un error grosero por encontrar. Una tabla de potenciales de un año después tiene una nueva anomalía de +60 mV. Los datos son sintéticos: cuente con que los suyos sean menos limpios.</translation></message>
<message><source>Another number gives other lines and other noise on the same volcano.</source>
  <translation>Otro número da otras líneas y otro ruido en el mismo volcán.</translation></message>
<message><source>The folder for the files. Files of an earlier sample in it are replaced, and no others.</source>
  <translation>La carpeta de los archivos. Se reemplazan los de un ejemplo anterior, y ningún otro.</translation></message>
<message><source>Ranks the new readings between existing stations (ties) that would most reduce the standard errors of the stations.</source>
  <translation>Ordena las nuevas lecturas entre estaciones existentes (enlaces) que más reducirían los errores estándar de las estaciones.</translation></message>
<message><source>Ties that join disconnected parts come first. Each later tie is chosen as if the earlier ones had been measured. Its gain is the percentage of the stations' remaining mean variance that it removes. A repeat of an existing reading can be the best choice.</source>
  <translation>Los enlaces que unen partes desconectadas van primero. Cada enlace posterior se elige como si los anteriores ya se hubieran medido. Su ganancia es el porcentaje que elimina de la varianza media restante de las estaciones. Repetir una lectura existente puede ser la mejor opción.</translation></message>
<message><source>If parallel lines are all walked in the same direction, no loop can detect an offset between the electrodes. The log then proposes a walk in reverse that would measure the offset, with a warning if the mean reading suggests one. The ties measure it too, if each is taken from rear to front with the survey's own electrodes.</source>
  <translation>Si todas las líneas paralelas se recorren en el mismo sentido, ningún circuito puede detectar un desfase entre los electrodos. El registro propone entonces un recorrido en sentido inverso que mediría el desfase, con un aviso si la lectura media sugiere uno. Los enlaces también lo miden, si cada uno se toma de atrás hacia delante con los electrodos del levantamiento.</translation></message>
<message><source>Do not trust a tie to be walkable: cliffs and rivers are not taken into account. Above 1,500 stations the search is approximate and can miss the best tie, but each stated gain is exact.</source>
  <translation>No dé por hecho que un enlace es transitable: no se tienen en cuenta acantilados ni ríos. Con más de 1500 estaciones la búsqueda es aproximada y puede pasar por alto el mejor enlace, pero cada ganancia indicada es exacta.</translation></message>
<message><source>The readings made so far. Each feature runs from the rear electrode to the front one.</source>
  <translation>Las lecturas hechas hasta ahora. Cada objeto va del electrodo trasero al delantero.</translation></message>
<message><source>The reading in mV. It serves only to check for an electrode offset, and does not change the gains.</source>
  <translation>La lectura en mV. Solo sirve para buscar un desfase de electrodos, y no cambia las ganancias.</translation></message>
<message><source>How many ties to list.</source>
  <translation>Cuántos enlaces incluir en la lista.</translation></message>
<message><source>The longest tie, in metres on the ground. When empty: five times the length of a typical reading, or the longest reading if that is more.</source>
  <translation>El enlace más largo, en metros sobre el terreno. Si está vacío: cinco veces la longitud de una lectura típica, o la lectura más larga si es mayor.</translation></message>
<message><source>The station that the standard errors are relative to. When empty: the rear station of the first reading.</source>
  <translation>La estación a la que se refieren los errores estándar. Si está vacío: la estación trasera de la primera lectura.</translation></message>
<message><source>One feature for each tie, with its stations (rear and front), rank (1 is the most useful), length_m and gain_pct. The gain is NULL for a tie that joins two parts.</source>
  <translation>Un objeto por enlace, con sus estaciones (rear y front), rank (1 es el más útil), length_m y gain_pct. La ganancia es NULL para un enlace que une dos partes.</translation></message>
<message><source>The readings of the walk in reverse, with their stations (rear and front) and their order (step). It is empty if the loops already measure an offset.</source>
  <translation>Las lecturas del recorrido en sentido inverso, con sus estaciones (rear y front) y su orden (step). La capa está vacía si los circuitos ya miden un desfase.</translation></message>
<message><source>Extracts a profile along each line, from an SP map or from the stations near the line.</source>
  <translation>Extrae un perfil a lo largo de cada línea, a partir de un mapa de PE o de las estaciones cercanas a la línea.</translation></message>
<message><source>Lines may bend. Each station is projected at right angles onto the line, and offset_m gives its distance from the line. Stations that were surveyed on two dates give one profile for each date.</source>
  <translation>Las líneas pueden ser quebradas. Cada estación se proyecta en ángulo recto sobre la línea, y offset_m da su distancia a ella. Las estaciones medidas en dos fechas dan un perfil por fecha.</translation></message>
<message><source>A map is interpolated between its stations, so its samples are not independent readings. A fit to them gives confidence intervals that are too narrow, and sources that are too deep. If the line follows a surveyed line, use the stations.</source>
  <translation>Un mapa se interpola entre sus estaciones, así que sus muestras no son lecturas independientes. Su ajuste da intervalos de confianza demasiado estrechos y fuentes demasiado profundas. Si la línea sigue una línea medida, use las estaciones.</translation></message>
<message><source>Lines drawn across the anomalies. Distance runs from the first vertex.</source>
  <translation>Líneas dibujadas a través de las anomalías. La distancia se mide desde el primer vértice.</translation></message>
<message><source>A raster of SP in mV.</source>
  <translation>Un ráster de PE en mV.</translation></message>
<message><source>The distance between samples of the map, in metres. When empty: the map's cell size.</source>
  <translation>La distancia entre las muestras del mapa, en metros. Si se deja vacío: el tamaño de celda del mapa.</translation></message>
<message><source>Points with SP values in mV.</source>
  <translation>Puntos con valores de PE en mV.</translation></message>
<message><source>Stations within half this width of the line are used. It is in metres. When empty: up to four station spacings.</source>
  <translation>Se usan las estaciones a menos de la mitad de este ancho de la línea. Se da en metros. Si se deja vacío: hasta cuatro veces el espaciado de las estaciones.</translation></message>
<message><source>Points on the lines, with the name of the profile (profile), the distance (dist_m), the SP (sp_mv) and, if it is known, the elevation (elev_m).</source>
  <translation>Puntos sobre las líneas, con el nombre del perfil (profile), la distancia (dist_m), el PE (sp_mv) y, si se conoce, la elevación (elev_m).</translation></message>
<message><source>Fits spheres, cylinders or inclined sheets to each profile, with 95% confidence intervals.</source>
  <translation>Ajusta esferas, cilindros o láminas inclinadas a cada perfil, con intervalos de confianza del 95 %.</translation></message>
<message><source>It needs no starting model, and it uses the elevations of the stations. Depth is measured from the ground above the body to its centre, or to the top of a vertical cylinder. Models are compared by restricted maximum likelihood, with an information criterion that penalises each body and parameter.</source>
  <translation>No necesita modelo inicial, y usa las elevaciones de las estaciones. La profundidad se mide desde el terreno sobre el cuerpo hasta su centro, o hasta el techo de un cilindro vertical. Los modelos se comparan por máxima verosimilitud restringida, con un criterio de información que penaliza cada cuerpo y parámetro.</translation></message>
<message><source>The confidence intervals allow for correlated noise, for a profile sampled from a map, and for all the models that fit. They are unreliable if the body is far from ideal, if it lies off the line, or if its anomaly is cut off at an end of the line. SP that is proportional to elevation is fitted together with the regional trend.</source>
  <translation>Los intervalos de confianza tienen en cuenta el ruido correlacionado, los perfiles muestreados de un mapa y todos los modelos que ajustan. No son fiables si el cuerpo dista de ser ideal, si queda fuera de la línea o si su anomalía está cortada en un extremo de la línea. El PE proporcional a la elevación se ajusta junto con la tendencia regional.</translation></message>
<message><source>Each source is tested for significance against correlated noise and a terrain effect, after spikes and steps are removed. If no source passes, the result is that no anomaly is significant.</source>
  <translation>Se comprueba si cada fuente es significativa frente al ruido correlacionado y a un efecto topográfico, tras eliminar picos aislados y saltos. Si ninguna supera la prueba, el resultado es que ninguna anomalía es significativa.</translation></message>
<message><source>The shape of the bodies. Automatic takes the shape with the lowest information criterion, and widens the confidence intervals to cover other shapes that fit nearly as well. A free shape factor q varies continuously: 1.5 is a sphere, 1 a horizontal cylinder and 0.5 a vertical cylinder.</source>
  <translation>La forma de los cuerpos. Automático elige la forma con el menor criterio de información, y amplía los intervalos de confianza a las otras formas que ajustan casi igual de bien. Un factor de forma libre q varía de modo continuo: 1,5 es una esfera, 1 un cilindro horizontal y 0,5 un cilindro vertical.</translation></message>
<message><source>From 1 to 4. With 0, bodies are added as long as each improves the fit significantly.</source>
  <translation>De 1 a 4. Con 0, se añaden cuerpos mientras cada uno mejore significativamente el ajuste.</translation></message>
<message><source>The trend that is fitted together with the bodies. Choose none only if the SP is referred to a point far from all the bodies.</source>
  <translation>La tendencia que se ajusta junto con los cuerpos. Elija ninguno solo si el PE está referido a un punto lejano de todos los cuerpos.</translation></message>
<message><source>A point for each body, with its model, distance (dist_m), depth (depth_m), shape factor (shape_q), a sheet's half-length (halflen_m), the RMS misfit (rms_mv), and 95% confidence intervals such as depth_lo to depth_hi. posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down. angle_deg and moment are θ (0° to 180°) and the signed amplitude k, as the report defines them. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un punto por cuerpo, con su modelo (model), distancia (dist_m), profundidad (depth_m), factor de forma (shape_q), la semilongitud de una lámina (halflen_m), el desajuste RMS (rms_mv) e intervalos de confianza del 95 %, como depth_lo a depth_hi. posdir_deg es la dirección del extremo positivo: 0° hacia distancias crecientes, 90° hacia arriba, 270° hacia abajo. angle_deg y moment son θ (de 0° a 180°) y la amplitud k con signo, tal como los define el informe. Una fuente dudosa tiene doubt = 1, y el motivo en note.</translation></message>
<message><source>A point for each source, with its distance (dist_m), depth (depth_m), shape factor (shape_q) and the RMS misfit (rms_mv). posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down. angle_deg and moment are El-Araby's θ (0° to 180°) and signed amplitude k, in mV·m^(2q−1). A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un punto por fuente, con su distancia (dist_m), profundidad (depth_m), factor de forma (shape_q) y el desajuste RMS (rms_mv). posdir_deg es la dirección del extremo positivo: 0° hacia distancias crecientes, 90° hacia arriba, 270° hacia abajo. angle_deg y moment son el θ de El-Araby (de 0° a 180°) y la amplitud k con signo, en mV·m^(2q−1). Una fuente dudosa tiene doubt = 1, y el motivo en note.</translation></message>
<message><source>Reads potentials against distance from a CSV, TXT, DAT, XLSX or ODS file.</source>
  <translation>Lee potenciales en función de la distancia de un archivo CSV, TXT, DAT, XLSX u ODS.</translation></message>
<message><source>Two columns of numbers need no headings: the distance comes first. A line or profile column separates several profiles. Rows are sorted by distance. Warnings name repeated distances, gaps, rows out of order, and elevations that seem false.</source>
  <translation>Dos columnas de números no necesitan encabezados: la distancia va primero. Una columna line o profile separa varios perfiles. Las filas se ordenan por distancia. Las advertencias señalan las distancias repetidas, los huecos, las filas fuera de orden y las elevaciones que parecen falsas.</translation></message>
<message><source>If the same stations were measured on several dates, each visit becomes a profile of its own. A title between blocks of rows starts a new profile too.</source>
  <translation>Si las mismas estaciones se midieron en varias fechas, cada campaña pasa a ser un perfil aparte. Un título entre bloques de filas también inicia un perfil nuevo.</translation></message>
<message><source>Check the log for the columns that were taken. Distances must be horizontal, not along the slope.</source>
  <translation>Compruebe en el registro qué columnas se tomaron. Las distancias deben ser horizontales, no medidas sobre la pendiente.</translation></message>
<message><source>The file, with distances in metres or with coordinates, and potentials in mV.</source>
  <translation>El archivo, con distancias en metros o con coordenadas, y potenciales en mV.</translation></message>
<message><source>A line that places the profile on the map. Its start is distance 0, or the first distance of the profile if the distances do not fit otherwise. Several lines are matched to profiles by name.</source>
  <translation>Una línea que ubica el perfil en el mapa. Su inicio es la distancia 0, o la primera distancia si de otro modo no caben. Si hay varias líneas, se asocian a los perfiles por su nombre.</translation></message>
<message><source>The stations, with the name of their profile, their distance (dist_m) and their SP (sp_mv). With no line and no coordinates, the output is a table.</source>
  <translation>Las estaciones, con el nombre de su perfil, su distancia (dist_m) y su PE (sp_mv). Sin línea ni coordenadas, la salida es una tabla.</translation></message>
<message><source>Finds the position, depth and shape of several sources, by the method of Pham and others (2019).</source>
  <translation>Obtiene la posición, la profundidad y la forma de varias fuentes, por el método de Pham y otros (2019).</translation></message>
<message><source>Each peak of the analytic signal (the total gradient of the SP) gives one source. No shape is assumed: the method estimates the shape factor q, which is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder. A linear fit then gives the polarisation and the amplitude.</source>
  <translation>Cada pico de la señal analítica (el gradiente total del PE) da una fuente. No se supone ninguna forma: el método estima el factor de forma q, que vale 1,5 para una esfera, 1 para un cilindro horizontal y 0,5 para un cilindro vertical. Un ajuste lineal da después la polarización y la amplitud.</translation></message>
<message><source>The method assumes level ground, and sources that are long across the line. A sphere therefore gives a q near 1.45, and a vertical cylinder from 0.2 to 0.8. Sources that are closer together than about twice their depth are unreliable.</source>
  <translation>El método supone terreno horizontal y fuentes alargadas a través de la línea. Por eso una esfera da un q cercano a 1,45, y un cilindro vertical de 0,2 a 0,8. Las fuentes separadas por menos de unas dos veces su profundidad no son fiables.</translation></message>
<message><source>The height of upward continuation, in metres. More height reduces noise, but merges neighbouring anomalies. When empty: chosen from the noise.</source>
  <translation>La altura de la continuación ascendente, en metros. Más altura reduce el ruido, pero funde las anomalías vecinas. Si se deja vacío: se elige según el ruido.</translation></message>
<message><source>The length of profile that is used around each peak, in metres. When empty: the top of the peak.</source>
  <translation>La longitud de perfil que se usa alrededor de cada pico, en metros. Si se deja vacío: la cima del pico.</translation></message>
<message><source>Only this many of the strongest sources are kept. When empty: up to ten peaks that exceed the noise.</source>
  <translation>Solo se conserva este número de fuentes, las más intensas. Si se deja vacío: hasta diez picos que superen el ruido.</translation></message>
<message><source>Points with the amplitude of the analytic signal (signal, in mV/m), and the horizontal and vertical local wavenumbers (kx and kz, in 1/m).</source>
  <translation>Puntos con la amplitud de la señal analítica (signal, en mV/m) y los números de onda locales horizontal y vertical (kx y kz, en 1/m).</translation></message>
<message><source>Finds the shape, depth and polarisation of one body, by the method of El-Araby (2004).</source>
  <translation>Obtiene la forma, la profundidad y la polarización de un cuerpo, por el método de El-Araby (2004).</translation></message>
<message><source>The shape factor q is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder.</source>
  <translation>El factor de forma q vale 1,5 para una esfera, 1 para un cilindro horizontal y 0,5 para un cilindro vertical.</translation></message>
<message><source>The method uses only three points of the profile, and assumes level ground. It is unreliable for noisy or overlapping anomalies, and where the anomaly is near zero above the body. Use “Fit bodies” in those cases.</source>
  <translation>El método solo usa tres puntos del perfil, y supone terreno horizontal. No es fiable con anomalías ruidosas o superpuestas, ni donde la anomalía es casi nula sobre el cuerpo. En esos casos use “Ajustar cuerpos”.</translation></message>
<message><source>The distance along the profile of the point above the body, in metres. When empty: estimated from the maximum and minimum of the anomaly (Stanley's construction), and then refined.</source>
  <translation>La distancia, a lo largo del perfil, del punto sobre el cuerpo, en metros. Si se deja vacío: se estima a partir del máximo y el mínimo de la anomalía (construcción de Stanley), y después se refina.</translation></message>
<message><source>The distance from the origin to the two symmetric points, in metres. When empty: every usable offset is tried, and the one with the lowest RMS misfit is taken.</source>
  <translation>La distancia del origen a los dos puntos simétricos, en metros. Si se deja vacío: se prueban todas las separaciones utilizables, y se toma la de menor desajuste RMS.</translation></message>
<message><source>The SP far from the body, in mV. When empty: 0, unless another level fits significantly better.</source>
  <translation>El PE lejos del cuerpo, en mV. Si se deja vacío: 0, salvo que otro nivel ajuste significativamente mejor.</translation></message>
<message><source>Computes steady groundwater flow under a profile, and the streaming potential that it gives.</source>
  <translation>Calcula el flujo estacionario de agua subterránea bajo un perfil y el potencial electrocinético que genera.</translation></message>
<message><source>Water flows from a recharge zone to a discharge zone, infiltrates as rain, or flows under a water table. The aquifer spans the stations and both zones. No water crosses its sides or its bottom.</source>
  <translation>El agua fluye de una zona de recarga a una de descarga, se infiltra como lluvia o fluye bajo un nivel freático. El acuífero abarca las estaciones y ambas zonas. El agua no atraviesa sus lados ni su fondo.</translation></message>
<message><source>Unless a water table is chosen, the ground is assumed to be saturated up to the surface, which is wrong where the water table is deep. A chosen water table is assumed to follow the terrain, and the result is unreliable if the real one does not.</source>
  <translation>Salvo que se elija un nivel freático, se supone que el terreno está saturado hasta la superficie, lo que es falso donde el nivel freático es profundo. Se supone que el nivel freático elegido sigue el relieve, y el resultado no es fiable si el real no lo sigue.</translation></message>
<message><source>Points or a table with distances, and elevations if they are known.</source>
  <translation>Puntos o una tabla con distancias y, si se conocen, elevaciones.</translation></message>
<message><source>Polygons with x as the distance and y as the elevation. They may have a hydraulic conductivity (k_ms, in m/s), a resistivity (rho_ohmm, in Ω·m) and a streaming current coefficient (l_am2, in A/m²). Where polygons overlap, the later one counts.</source>
  <translation>Polígonos con x como distancia e y como elevación. Pueden tener una conductividad hidráulica (k_ms, en m/s), una resistividad (rho_ohmm, en Ω·m) y un coeficiente de corriente electrocinética (l_am2, en A/m²). Donde se solapan, cuenta el último.</translation></message>
<message><source>The drop in hydraulic head from the recharge zone to the discharge zone, in metres. When this and the flux are empty: the drop of the ground or, on level ground, 1% of the length.</source>
  <translation>La caída de carga hidráulica de la zona de recarga a la de descarga, en metros. Si esta y el caudal se dejan vacíos: el desnivel del terreno o, en terreno horizontal, el 1 % de la longitud.</translation></message>
<message><source>The stations with the modelled SP (sp_mv), relative to the first station.</source>
  <translation>Las estaciones con el PE calculado (sp_mv), respecto a la primera estación.</translation></message>
<message><source>Model cells with the hydraulic head (head_m), the Darcy flux in m/s (q_ms), its horizontal and vertical components (qx_ms and qz_ms), and the properties of the ground.</source>
  <translation>Las celdas del modelo con la carga hidráulica (head_m), el flujo de Darcy en m/s (q_ms), sus componentes horizontal y vertical (qx_ms y qz_ms) y las propiedades del terreno.</translation></message>
<message><source>Computes the SP that buried current sources give along a profile, allowing for its terrain.</source>
  <translation>Calcula el PE que dan unas fuentes de corriente enterradas a lo largo de un perfil, teniendo en cuenta su relieve.</translation></message>
<message><source>A source (+), where current enters the ground, gives a positive anomaly. A sink (−) gives a negative anomaly.</source>
  <translation>Una fuente (+), donde la corriente entra en el terreno, da una anomalía positiva. Un sumidero (−) da una anomalía negativa.</translation></message>
<message><source>Each source is an infinite line at right angles to the profile, or a point under the profile. The result is unreliable where the terrain or the resistivity changes quickly across the line.</source>
  <translation>Cada fuente es una recta infinita perpendicular al perfil, o un punto bajo el perfil. El resultado no es fiable donde el relieve o la resistividad cambian deprisa a través de la línea.</translation></message>
<message><source>Rows with a distance (dist_m), a depth (depth_m) and a current: source_mam, in mA per metre across the profile, for long sources, or source_ma, in mA, for compact sources. A dipole has moment_x (along the line) and moment_z (upwards), in the unit of the current times metres.</source>
  <translation>Filas con una distancia (dist_m), una profundidad (depth_m) y una corriente: source_mam, en mA por metro perpendicular al perfil, para fuentes alargadas, o source_ma, en mA, para fuentes compactas. Un dipolo tiene moment_x (a lo largo de la línea) y moment_z (hacia arriba), en la unidad de la corriente por metros.</translation></message>
<message><source>The standard deviation of one SP value, in mV, including what the model cannot explain. When empty: estimated from the profile. Give it for a profile sampled from a map, whose smoothness hides the noise.</source>
  <translation>La desviación estándar de un valor de PE, en mV, incluido lo que el modelo no puede explicar. Si se deja vacío: se estima a partir del perfil. Indíquela para un perfil muestreado de un mapa, cuya suavidad oculta el ruido.</translation></message>
<message><source>The resistivity of all the ground, in Ω·m. It is not used if a section is given.</source>
  <translation>La resistividad de todo el subsuelo, en Ω·m. No se usa si se da una sección.</translation></message>
<message><source>Model cells with the columns dist_m (along this profile), elev_m or depth_m, and rho_ohmm (Ω·m). Ground that they do not cover takes the nearest value.</source>
  <translation>Celdas de modelo con las columnas dist_m (a lo largo de este perfil), elev_m o depth_m, y rho_ohmm (Ω·m). El terreno que no cubren toma el valor más cercano.</translation></message>
<message><source>In metres below the ground. When empty: a quarter of the profile's length for current sources, and a tenth for an aquifer.</source>
  <translation>En metros bajo el terreno. Si se deja vacío: un cuarto de la longitud del perfil para fuentes de corriente, y un décimo para un acuífero.</translation></message>
<message><source>In metres. When empty: about the spacing of the stations. The limit is 40,000 cells.</source>
  <translation>En metros. Si se deja vacío: aproximadamente el espaciado de las estaciones. El límite es de 40 000 celdas.</translation></message>
<message><source>In metres. When empty: a twentieth of the depth, or a sixteenth for an aquifer.</source>
  <translation>En metros. Si se deja vacío: un veinteavo de la profundidad, o un dieciseisavo para un acuífero.</translation></message>
<message><source>On the map, the section is folded flat to the south of its line, true to scale. A bent line is straightened.</source>
  <translation>En el mapa, la sección se abate al sur de su línea, a escala. Una línea quebrada se endereza.</translation></message>
<message><source>In metres. A larger gap moves the folded section away from its line, so that it does not hide the map.</source>
  <translation>En metros. Una separación mayor aleja la sección abatida de su línea, para que no tape el mapa.</translation></message>
<message><source>A raster with one named band for each quantity, blank above the ground. It is partly transparent where the sensitivity or the resolution is low, and where there is no current.</source>
  <translation>Un ráster con una banda con nombre por magnitud, en blanco sobre el terreno. Es parcialmente transparente donde la sensibilidad o la resolución es baja, y donde no hay corriente.</translation></message>
<message><source>The raster's outline, the ground, and ticks of distance and elevation, as labelled lines.</source>
  <translation>El contorno del ráster, el terreno, y las marcas de distancia y elevación, como líneas rotuladas.</translation></message>
<message><source>The hydraulic conductivity of the aquifer, in m/s.</source>
  <translation>La conductividad hidráulica del acuífero, en m/s.</translation></message>
<message><source>The current density for a unit gradient of hydraulic head, in A/m². It is the voltage coupling coefficient in V/m divided by the resistivity, and is positive if SP rises along the flow.</source>
  <translation>La densidad de corriente para un gradiente unitario de carga hidráulica, en A/m². Es el coeficiente de acoplamiento de voltaje, en V/m, dividido por la resistividad, y es positiva si el PE aumenta en el sentido del flujo.</translation></message>
<message><source>Model cells with the columns dist_m, elev_m or depth_m, and l_am2, the streaming current coefficient in A/m². It replaces the uniform coefficient.</source>
  <translation>Celdas de modelo con las columnas dist_m, elev_m o depth_m, y l_am2, el coeficiente de corriente electrocinética en A/m². Sustituye al coeficiente uniforme.</translation></message>
<message><source>One end of the zone where water enters, in metres along the profile. The hydraulic head is constant along a zone. When empty: the zone is a sixteenth of the profile, at the upstream end as the SP indicates it, or else at the higher end.</source>
  <translation>Un extremo de la zona por donde entra el agua, en metros a lo largo del perfil. La carga hidráulica es constante a lo largo de una zona. Si se deja vacío: la zona es un dieciseisavo del perfil, en el extremo de aguas arriba según el PE o, si no, en el más alto.</translation></message>
<message><source>The other end of the zone, in metres along the profile.</source>
  <translation>El otro extremo de la zona, en metros a lo largo del perfil.</translation></message>
<message><source>One end of the zone where water leaves, in metres along the profile. When empty: the zone is a sixteenth of the profile, at the downstream end.</source>
  <translation>Un extremo de la zona por donde sale el agua, en metros a lo largo del perfil. Si se deja vacío: la zona es un dieciseisavo del perfil, en el extremo de aguas abajo.</translation></message>
<message><source>The flow of water through the aquifer, in m³/s for each metre across the profile.</source>
  <translation>El caudal de agua por el acuífero, en m³/s por metro perpendicular al perfil.</translation></message>
<message><source>Points or rows with the hydraulic head (head_m), and optionally its distance (dist_m), depth (depth_m) and standard deviation (sigma_m). One well sets the level of the head; two or more also constrain the flow. A well with no depth is placed at mid-depth in the aquifer.</source>
  <translation>Puntos o filas con la carga hidráulica (head_m) y, opcionalmente, su distancia (dist_m), profundidad (depth_m) y desviación estándar (sigma_m). Un pozo fija el nivel de la carga; dos o más también restringen el flujo. Un pozo sin profundidad se sitúa a media profundidad del acuífero.</translation></message>
<message><source>The standard deviation of a measured head, in metres, where sigma_m gives none.</source>
  <translation>La desviación estándar de una carga hidráulica medida, en metros, donde sigma_m no da ninguna.</translation></message>
<message><source>Line sources are infinitely long, at right angles to the profile, like a vein or a fault. Point sources lie under the profile, like an ore body or a leak. The wrong choice changes depths by a third or more.</source>
  <translation>Las fuentes lineales son infinitamente largas y perpendiculares al perfil, como una veta o una falla. Las fuentes puntuales están bajo el perfil, como un cuerpo mineral o una fuga. Una elección errónea cambia las profundidades en un tercio o más.</translation></message>
<message><source>Water may flow from a recharge zone to a discharge zone; or infiltrate everywhere as rain and leave at the discharge zone; or flow under a water table that follows the terrain. On a hillside the first is seldom right, and gives false contrasts in hydraulic conductivity.</source>
  <translation>El agua puede fluir de una zona de recarga a una de descarga; o infiltrarse en todas partes como lluvia y salir por la zona de descarga; o fluir bajo un nivel freático que sigue el relieve. En una ladera, lo primero rara vez es correcto, y da contrastes falsos de conductividad hidráulica.</translation></message>
<message><source>For flow under rain: the recharge that reaches the aquifer, in mm a year. It then sets the flux.</source>
  <translation>Para el flujo bajo lluvia: la recarga que llega al acuífero, en mm al año. Fija entonces el caudal.</translation></message>
<message><source>For flow under a water table: its depth below the ground, in metres. When empty: 0. The ground above it is dry. The column saturated gives the fraction of each cell that lies below it.</source>
  <translation>Para el flujo bajo un nivel freático: su profundidad bajo el terreno, en metros. Si se deja vacío: 0. El terreno por encima está seco. La columna saturated da la fracción de cada celda que queda por debajo.</translation></message>
<message><source>Reads a 2-D resistivity model, for use in the inversions.</source>
  <translation>Lee un modelo de resistividad 2D para usarlo en las inversiones.</translation></message>
<message><source>It reads RES2DINV .xyz and .INV, R2 and ResIPy .dat, CRTomo .mag, VTK files (legacy or XML), .mod blocks, and grids that GDAL opens. It also reads plain tables of distance or map coordinates, elevation or depth, and resistivity.</source>
  <translation>Lee archivos .xyz e .INV de RES2DINV, .dat de R2 y ResIPy, .mag de CRTomo, archivos VTK (clásicos o XML), bloques .mod y mallas que GDAL pueda abrir. También lee tablas simples de distancia o coordenadas de mapa, elevación o profundidad, y resistividad.</translation></message>
<message><source>The values may be resistivities or conductivities, or their logarithms, if their name says so: ln(rho), log10 rho, Conductivity (mS/m). Soundings may have projected coordinates or longitudes and latitudes, and may follow a line that bends. An elevation that is the same for all the depths under a station is taken as that of the ground.</source>
  <translation>Los valores pueden ser resistividades, conductividades o sus logaritmos, si su nombre lo indica: ln(rho), log10 rho, Conductividad (mS/m). Los sondeos pueden tener coordenadas proyectadas o longitudes y latitudes, y seguir una línea con curvas. Una elevación igual para todas las profundidades bajo una estación se toma como la del terreno.</translation></message>
<message><source>If a column is not recognised, name it in the advanced parameters. The resistivity and sensitivity columns also name the arrays of a VTK file and the bands of a grid. Cells with an impossible resistivity or elevation are left out, with a warning.</source>
  <translation>Si una columna no se reconoce, indíquela en los parámetros avanzados. Las columnas de la resistividad y de la sensibilidad también designan los arreglos de un archivo VTK y las bandas de una malla. Las celdas con una resistividad o elevación imposible se omiten, con una advertencia.</translation></message>
<message><source>Check in the log which table and which vertical convention were taken. The model's distances must start at the same place as those of the SP profile.</source>
  <translation>Compruebe en el registro qué tabla y qué convención vertical se tomaron. Las distancias del modelo deben empezar en el mismo lugar que las del perfil de PE.</translation></message>
<message><source>The exported model. It is in metres and Ω·m unless its headings say otherwise.</source>
  <translation>El modelo exportado. Está en metros y Ω·m, salvo que sus encabezados indiquen otra cosa.</translation></message>
<message><source>Places the section on the map. Its first vertex is distance 0. It also gives the route of soundings whose order cannot be found from their coordinates.</source>
  <translation>Ubica la sección en el mapa. Su primer vértice es la distancia 0. También da el recorrido de los sondeos cuyo orden no puede deducirse de sus coordenadas.</translation></message>
<message><source>Says whether a column such as z holds elevations or depths.</source>
  <translation>Indica si una columna como z contiene elevaciones o profundidades.</translation></message>
<message><source>Says what the values are, whatever the file calls them.</source>
  <translation>Indica qué son los valores, los llame como los llame el archivo.</translation></message>
<message><source>The unit of the distances, and of map coordinates that have no CRS. Automatic takes that of the heading, or else metres.</source>
  <translation>La unidad de las distancias, y de las coordenadas de mapa sin SRC. Automático toma la del encabezado o, si no, metros.</translation></message>
<message><source>The unit of the elevations and depths. Automatic takes that of the heading, or else metres.</source>
  <translation>La unidad de las elevaciones y las profundidades. Automático toma la del encabezado o, si no, metros.</translation></message>
<message><source>The centre of each model cell, with dist_m, elev_m, depth_m, area_m2 and rho_ohmm. The file's sensitivity or coverage, if it has one, is kept in the column sensitiv, on its own scale.</source>
  <translation>El centro de cada celda del modelo, con dist_m, elev_m, depth_m, area_m2 y rho_ohmm. La sensibilidad o cobertura del archivo, si la tiene, se conserva en la columna sensitiv, en su propia escala.</translation></message>
<message><source>A PDF, SVG or 300 dpi PNG file of the resistivity section, according to its extension.</source>
  <translation>Un archivo PDF, SVG o PNG a 300 ppp de la sección de resistividad, según su extensión.</translation></message>
<message><source>Finds the hydraulic head under a profile from its streaming potential, after Ozaki and others (2014).</source>
  <translation>Obtiene la carga hidráulica bajo un perfil a partir de su potencial electrocinético, según Ozaki y otros (2014).</translation></message>
<message><source>The result does not depend on the reference of the SP. With no wells, the head in the discharge zone is set to the elevation of the ground there.</source>
  <translation>El resultado no depende de la referencia del PE. Sin pozos, la carga en la zona de descarga se iguala a la elevación del terreno en ella.</translation></message>
<message><source>Differences in head are inversely proportional to the assumed streaming current coefficient and resistivity, and are no more accurate than those. The head is poorly constrained at depth. It is unreliable where ore, heat or redox reactions also cause SP.</source>
  <translation>Las diferencias de carga son inversamente proporcionales al coeficiente de corriente electrocinética y a la resistividad supuestos, y no son más exactas que ellos. La carga está mal restringida en profundidad. No es fiable donde una mena, el calor o las reacciones redox también generan PE.</translation></message>
<message><source>This algorithm does not use it: the head in uniform ground does not depend on it.</source>
  <translation>Este algoritmo no la usa: la carga en un terreno homogéneo no depende de ella.</translation></message>
<message><source>Model cells with the hydraulic head (head_m), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Las celdas del modelo con la carga hidráulica (head_m), la sensibilidad (sensitiv) y la resolución (resolution). Estas dos últimas van de 0 a 1, y los datos restringen mejor una celda hacia 1.</translation></message>
<message><source>Finds channels and barriers to groundwater flow under a profile, as contrasts in hydraulic conductivity, after Ozaki and others (2014).</source>
  <translation>Detecta bajo un perfil los canales y las barreras del flujo subterráneo, como contrastes de conductividad hidráulica, según Ozaki y otros (2014).</translation></message>
<message><source>The result does not depend on the reference of the SP. If neither the flux nor the rain is given, only contrasts are determined, and the geometric mean is held at the background hydraulic conductivity.</source>
  <translation>El resultado no depende de la referencia del PE. Si no se da el caudal ni la lluvia, solo se determinan los contrastes, y la media geométrica se fija en la conductividad hidráulica de fondo.</translation></message>
<message><source>The method detects horizontal channels and vertical barriers. It is unreliable for horizontal barriers, for vertical channels, and for all depths. A change in resistivity or in the streaming current coefficient that is missing from the inputs appears as a false change in hydraulic conductivity, and so does the wrong kind of flow. You get a warning if uniform ground explains the profile under another kind of flow.</source>
  <translation>El método detecta canales horizontales y barreras verticales. No es fiable para barreras horizontales, canales verticales ni ninguna profundidad. Un cambio de resistividad o del coeficiente de corriente electrocinética que falte en las entradas aparece como un falso cambio de conductividad hidráulica, igual que un tipo de flujo erróneo. Recibirá una advertencia si un terreno homogéneo explica el perfil con otro tipo de flujo.</translation></message>
<message><source>The smooth inversion underestimates contrasts. The compact inversion starts from the smooth result, and sharpens it into bodies.</source>
  <translation>La inversión suave subestima los contrastes. La inversión compacta parte del resultado suave y lo concentra en cuerpos.</translation></message>
<message><source>The limit for the smooth inversion. The compact inversion may take as many again.</source>
  <translation>El límite para la inversión suave. La inversión compacta puede hacer otras tantas.</translation></message>
<message><source>The lower bound, in m/s. When empty: the background divided by 300.</source>
  <translation>El límite inferior, en m/s. Si se deja vacío: el valor de fondo dividido por 300.</translation></message>
<message><source>The upper bound, in m/s. When empty: 300 times the background.</source>
  <translation>El límite superior, en m/s. Si se deja vacío: 300 veces el valor de fondo.</translation></message>
<message><source>Model cells with the hydraulic conductivity in m/s (k_ms) and its logarithm (log_k), the hydraulic head (head_m), the Darcy flux in m/s (q_ms), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Las celdas del modelo con la conductividad hidráulica en m/s (k_ms) y su logaritmo (log_k), la carga hidráulica (head_m), el flujo de Darcy en m/s (q_ms), la sensibilidad (sensitiv) y la resolución (resolution). Estas dos últimas van de 0 a 1, y los datos restringen mejor una celda hacia 1.</translation></message>
<message><source>Finds the current sources (+) and sinks (−) under one profile.</source>
  <translation>Obtiene las fuentes (+) y los sumideros (−) de corriente bajo un perfil.</translation></message>
<message><source>It gives two models. The first is a section with a current in each model cell, after Sharma (2023) and Last and Kubik (1983), with depth weighting. Neither model depends on the reference of the SP.</source>
  <translation>Da dos modelos. El primero es una sección con una corriente en cada celda del modelo, según Sharma (2023) y Last y Kubik (1983), con ponderación por profundidad. Ninguno depende de la referencia del PE.</translation></message>
<message><source>The second is a list of a few poles and dipoles, fitted by restricted maximum likelihood. An information criterion chooses their number. Each is tested for significance against correlated noise and a terrain effect, and gets doubt = 1 if it fails. You get a warning if the other shape of source fits significantly better.</source>
  <translation>El segundo es una lista de unos pocos polos y dipolos, ajustados por máxima verosimilitud restringida. Un criterio de información elige su número. Se comprueba si cada uno es significativo frente al ruido correlacionado y a un efecto topográfico, y recibe doubt = 1 si no lo es. Recibirá una advertencia si la otra forma de fuente ajusta significativamente mejor.</translation></message>
<message><source>The model cells fit noise too, so trust a feature of the section only if SOURCES has a source there with doubt = 0. The models are not unique. Depths are less reliable than positions, a source under another is poorly resolved, and currents are no more accurate than the assumed resistivity.</source>
  <translation>Las celdas del modelo también ajustan el ruido, así que confíe en un rasgo de la sección solo si SOURCES tiene allí una fuente con doubt = 0. Los modelos no son únicos. Las profundidades son menos fiables que las posiciones, una fuente situada bajo otra se resuelve mal, y las corrientes no son más exactas que la resistividad supuesta.</translation></message>
<message><source>The compact inversion puts the current into as few cells as possible. The smooth inversion gives a blurred image of the sources.</source>
  <translation>La inversión compacta sitúa la corriente en el menor número posible de celdas. La inversión suave da una imagen difusa de las fuentes.</translation></message>
<message><source>Makes the currents sum to zero, as they do if all sources and sinks lie in the section.</source>
  <translation>Hace que las corrientes sumen cero, como ocurre si todas las fuentes y todos los sumideros están dentro de la sección.</translation></message>
<message><source>The exponent of depth in the weighting, which makes up for the low sensitivity of deep cells. With 0, the sources come out too shallow.</source>
  <translation>El exponente de la profundidad en la ponderación, que compensa la baja sensibilidad de las celdas profundas. Con 0, las fuentes salen demasiado someras.</translation></message>
<message><source>Sets the damping directly, as in Sharma (2023), instead of from the noise. A larger ratio gives a more compact model.</source>
  <translation>Fija el amortiguamiento directamente, como en Sharma (2023), y no a partir del ruido. Una relación mayor da un modelo más compacto.</translation></message>
<message><source>Allows sources only under the parts of the profile where the signal exceeds the noise.</source>
  <translation>Solo permite fuentes bajo las partes del perfil donde la señal supera el ruido.</translation></message>
<message><source>Poles and dipoles, with their kind, distance (dist_m), depth (depth_m) and strength, and 95% confidence intervals such as depth_lo to depth_hi, or size_lo to size_hi for the strength. posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down; angle_deg repeats it. A pole's current is also in source_mam or source_ma, and a dipole's moment in moment_x and moment_z. A doubtful source has doubt = 1, and the reason in note. This fit estimates its own noise, and ignores the settings of the cell inversion.</source>
  <translation>Los polos y dipolos, con su tipo (kind), distancia (dist_m), profundidad (depth_m) e intensidad (strength), e intervalos de confianza del 95 %, como depth_lo a depth_hi, o size_lo a size_hi para la intensidad. posdir_deg es la dirección del extremo positivo: 0° hacia distancias crecientes, 90° hacia arriba, 270° hacia abajo; angle_deg la repite. La corriente de un polo figura también en source_mam o source_ma, y el momento de un dipolo en moment_x y moment_z. Una fuente dudosa tiene doubt = 1, y el motivo en note. Este ajuste estima su propio ruido, e ignora la configuración de la inversión en celdas.</translation></message>
<message><source>Model cells with the current (source_mam in mA/m for long sources, or source_ma in mA for compact sources), the SP (sp_mv), the current density (j_mam2, in mA/m²), the resistivity (rho_ohmm), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Las celdas del modelo con la corriente (source_mam en mA/m para fuentes alargadas, o source_ma en mA para fuentes compactas), el PE (sp_mv), la densidad de corriente (j_mam2, en mA/m²), la resistividad (rho_ohmm), la sensibilidad (sensitiv) y la resolución (resolution). Estas dos últimas van de 0 a 1, y los datos restringen mejor una celda hacia 1.</translation></message>
<message><source>One HTML file with the result, its reliability, plots, tables and the settings used.</source>
  <translation>Un archivo HTML con el resultado, su fiabilidad, los gráficos, las tablas y la configuración usada.</translation></message>
<message><source>A PDF, SVG or 300 dpi PNG file, according to its extension. The observed and modelled SP are plotted above the interpretation, on the same distance axis. Text stays editable in a PDF or SVG.</source>
  <translation>Un archivo PDF, SVG o PNG de 300 ppp, según su extensión. El PE observado y el calculado se grafican encima de la interpretación, sobre el mismo eje de distancias. El texto sigue siendo editable en un PDF o un SVG.</translation></message>
<message><source>The title is printed as typed. If empty, the method and the name of the input are used.</source>
  <translation>El título se imprime tal cual. Si se deja vacío, se usan el método y el nombre de la entrada.</translation></message>
<message><source>The width in millimetres. At 160 mm the text is 11 pt, which stays legible if the figure is printed at half size. At 85 mm, the width of a journal column, it is 7 pt.</source>
  <translation>El ancho en milímetros. A 160 mm el texto tiene 11 pt, y sigue siendo legible si la figura se imprime a la mitad de su tamaño. A 85 mm, el ancho de una columna de revista, tiene 7 pt.</translation></message>
<message><source>The standard deviation of one reading, in mV. If empty, it is estimated from the loop closures. A reading that has a value in the noise column uses that value instead.</source>
  <translation>La desviación estándar de una lectura, en mV. Si se deja vacío, se estima a partir de los cierres de los circuitos. Una lectura que tiene un valor en la columna del ruido usa ese valor en su lugar.</translation></message>
<message><source>The column with the standard deviation of each reading, in mV. Its values must be above zero.</source>
  <translation>La columna con la desviación estándar de cada lectura, en mV. Sus valores deben ser mayores que cero.</translation></message>
<message><source>The column with the name of the line (traverse) that each feature belongs to.</source>
  <translation>La columna con el nombre de la línea (itinerario) a la que pertenece cada objeto.</translation></message>
<message><source>The column with the name of the rear station, where each reading starts. Ends of readings that have the same name are the same station.</source>
  <translation>La columna con el nombre de la estación trasera, donde empieza cada lectura. Los extremos de lecturas con el mismo nombre son la misma estación.</translation></message>
<message><source>The column with the name of the front station, where each reading ends.</source>
  <translation>La columna con el nombre de la estación delantera, donde termina cada lectura.</translation></message>
<message><source>Ends of readings that have no station name are taken as the same station if they lie within this distance, in metres. If empty, it is 1 m, or a quarter of the length of the shorter readings if that is less.</source>
  <translation>Los extremos de lecturas sin nombre de estación se toman como la misma estación si no distan más que esta distancia, en metros. Si se deja vacío, es 1 m, o un cuarto de la longitud de las lecturas más cortas si es menor.</translation></message>
<message><source>The heading of the column, or its number, counting from 1. If empty, the column is recognised by its heading, unit and values. Enter a dash (-) if the file has no such column.</source>
  <translation>El encabezado de la columna, o su número contando desde 1. Si se deja vacío, la columna se reconoce por su encabezado, su unidad y sus valores. Escriba un guion (-) si el archivo no tiene esa columna.</translation></message>
<message><source>The column that names the base station against which each reading was made. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La columna que nombra la estación base respecto a la que se hizo cada lectura. Indique su encabezado o su número, o un guion (-) si no existe. Si se deja vacío, se busca automáticamente.</translation></message>
<message><source>The column in which an entry says that the base was moved to that row's station. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La columna en la que una entrada indica que la base se trasladó a la estación de esa fila. Indique su encabezado o su número, o un guion (-) si no existe. Si se deja vacío, se busca automáticamente.</translation></message>
<message><source>The column that says which way round the electrodes were connected for each reading. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La columna que indica en qué sentido estaban conectados los electrodos en cada lectura. Indique su encabezado o su número, o un guion (-) si no existe. Si se deja vacío, se busca automáticamente.</translation></message>
<message><source>The column that names the pair of electrodes that made each reading. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La columna que nombra el par de electrodos con que se hizo cada lectura. Indique su encabezado o su número, o un guion (-) si no existe. Si se deja vacío, se busca automáticamente.</translation></message>
<message><source>The column that marks rejected rows: any entry other than 0 or “no” rejects its row. If empty, the column is recognised by a heading such as Reject. Enter a dash (-) if the file has no such column.</source>
  <translation>La columna que marca las filas rechazadas: cualquier valor distinto de 0 o “no” rechaza su fila. Si se deja vacío, la columna se reconoce por un encabezado como Descartar. Escriba un guion (-) si el archivo no tiene esa columna.</translation></message>
<message><source>The unit of the readings in the file. “Automatic” takes the unit from the column heading or from a row of units, and assumes mV if the file states none.</source>
  <translation>La unidad de las lecturas en el archivo. “Automático” toma la unidad del encabezado de la columna o de una fila de unidades, y supone mV si el archivo no indica ninguna.</translation></message>
<message><source>The order of day, month and year, which decides whether 03/04/2024 is in April or in March. It is needed only if all the dates in the file are ambiguous.</source>
  <translation>El orden del día, el mes y el año, que decide si 03/04/2024 es de abril o de marzo. Solo hace falta si todas las fechas del archivo son ambiguas.</translation></message>
<message><source>The decimal mark of the file. It is needed only if the numbers are ambiguous, as 1,234 is.</source>
  <translation>El separador decimal del archivo. Solo hace falta si los números son ambiguos, como 1,234.</translation></message>
<message><source>The name of the sheet to read. If empty, the sheet with the most recognised headings is read, together with all the sheets that resemble it.</source>
  <translation>El nombre de la hoja que se lee. Si se deja vacío, se lee la hoja con más encabezados reconocidos, junto con todas las que se le parecen.</translation></message>
<message><source>The encoding (code page) of a text file that is not in Unicode, such as cp1250 or cp1251.</source>
  <translation>La codificación (página de códigos) de un archivo de texto que no está en Unicode, como cp1250 o cp1251.</translation></message>
<message><source>A digital elevation model: a raster of elevations, in any CRS. The elevations are taken as metres unless the raster's band or CRS states another unit.</source>
  <translation>Un modelo digital de elevaciones: un ráster de elevaciones, en cualquier SRC. Las elevaciones se toman en metros, salvo que la banda o el SRC del ráster indique otra unidad.</translation></message>
<message><source>The column with the elevation of each station, in metres.</source>
  <translation>La columna con la elevación de cada estación, en metros.</translation></message>
<message><source>The column with the self-potential (SP) of each station, in mV.</source>
  <translation>La columna con el potencial espontáneo (PE) de cada estación, en mV.</translation></message>
<message><source>The column with the horizontal distance along the profile, in metres. If the layer has no such column, the distance is measured from point to point.</source>
  <translation>La columna con la distancia horizontal a lo largo del perfil, en metros. Si la capa no tiene esa columna, la distancia se mide de punto a punto.</translation></message>
<message><source>The column with the name of the profile that each station belongs to.</source>
  <translation>La columna con el nombre del perfil al que pertenece cada estación.</translation></message>
<message><source>A point layer or a table, with the distance and the SP of each station. Elevations and standard errors (sigma_mv) are used if the layer has them.</source>
  <translation>Una capa de puntos o una tabla, con la distancia y el PE de cada estación. Las elevaciones y los errores estándar (sigma_mv) se usan si la capa los tiene.</translation></message>
<message><source>The stations, with the modelled SP in calc_mv and the residual (observed minus modelled) in resid_mv, both in mV.</source>
  <translation>Las estaciones, con el PE calculado en calc_mv y el residuo (observado menos calculado) en resid_mv, ambos en mV.</translation></message>
<message><source>The CRS of the coordinates in the file, if the file has coordinates.</source>
  <translation>El SRC de las coordenadas del archivo, si el archivo tiene coordenadas.</translation></message>
<message><source>Computes the SP that buried poles and dipoles give at the stations, in three dimensions and allowing for the terrain.</source>
  <translation>Calcula el PE que dan en las estaciones unos polos y dipolos enterrados, en tres dimensiones y teniendo en cuenta el relieve.</translation></message>
<message><source>Use it to plan a survey, or to test a hypothesis against one. The finite-element mesh is built automatically. It follows the terrain, is fine around the stations and the sources, and extends far beyond them. Its error is usually under 1% of the anomaly.</source>
  <translation>Úselo para planificar un levantamiento o para contrastar una hipótesis con él. La malla de elementos finitos se construye automáticamente. Sigue el relieve, es fina alrededor de las estaciones y las fuentes, y se extiende mucho más allá. Su error suele ser inferior al 1 % de la anomalía.</translation></message>
<message><source>The SP is proportional to the assumed resistivity, and is no more accurate than that.</source>
  <translation>El PE es proporcional a la resistividad supuesta, y no es más exacto que ella.</translation></message>
<message><source>The points at which the SP is computed. They lie on the ground, and need no values.</source>
  <translation>Los puntos en los que se calcula el PE. Están sobre el terreno, y no necesitan valores.</translation></message>
<message><source>Points with a vertical depth below the ground (depth_m). A pole has a current (source_ma, in mA), which is negative for a sink. A dipole has moment_x, moment_y and moment_z, in mA·m to the east, to the north and upwards. A point may have both.</source>
  <translation>Puntos con una profundidad vertical bajo el terreno (depth_m). Un polo tiene una corriente (source_ma, en mA), negativa para un sumidero. Un dipolo tiene moment_x, moment_y y moment_z, en mA·m hacia el este, hacia el norte y hacia arriba. Un punto puede tener ambos.</translation></message>
<message><source>The width of a cell under the stations, in metres. When empty: from a twentieth of the survey's width on smooth ground to a sixty-fourth on rough ground. To estimate the error of the mesh, halve the size and compare the results.</source>
  <translation>El ancho de una celda bajo las estaciones, en metros. Si se deja vacío: de 1/20 del ancho del levantamiento en terreno suave a 1/64 en terreno abrupto. Para estimar el error de la malla, reduzca el tamaño a la mitad y compare los resultados.</translation></message>
<message><source>A raster of elevations in metres, in any CRS, that covers all the stations. Beyond its edge the ground is continued level. When empty: a surface through the elevations of the stations or, if they have none, level ground at 0 m.</source>
  <translation>Un ráster de elevaciones en metros, en cualquier SRC, que cubra todas las estaciones. Más allá de su borde, el terreno se prolonga horizontal. Si se deja vacío: una superficie que pasa por las elevaciones de las estaciones o, si no las tienen, un terreno horizontal a 0 m.</translation></message>
<message><source>The resistivity of all the ground, in Ω·m. It is not used if a volume is given.</source>
  <translation>La resistividad de todo el subsuelo, en Ω·m. No se usa si se da un volumen.</translation></message>
<message><source>Points with a resistivity (rho_ohmm, in Ω·m) and an elevation (elev_m or Z). Each part of the ground takes the value of the nearest point. Points that have only depth_m are placed at that depth below the terrain.</source>
  <translation>Puntos con una resistividad (rho_ohmm, en Ω·m) y una elevación (elev_m o Z). Cada parte del subsuelo toma el valor del punto más cercano. Los puntos que solo tienen depth_m se sitúan a esa profundidad bajo el terreno.</translation></message>
<message><source>Reads a 3-D resistivity model, for use in the other volume algorithms.</source>
  <translation>Lee un modelo de resistividad 3D, para los demás algoritmos de volumen.</translation></message>
<message><source>It reads tables of position, elevation or depth, and resistivity; VTK files, legacy or XML; and UBC models with their tensor or octree mesh. Cells of 10⁷ Ω·m or more are taken as air, and left out.</source>
  <translation>Lee tablas de posición, elevación o profundidad, y resistividad; archivos VTK, clásicos o XML; y modelos UBC con su malla tensorial u octree. Las celdas de 10⁷ Ω·m o más se toman como aire, y se omiten.</translation></message>
<message><source>A file's name does not say whether it holds resistivities or conductivities, but a heading or an array's name may. Otherwise the size of the values decides, and if that is unclear the import stops and asks for QUANTITY. Check the median resistivity in the log.</source>
  <translation>El nombre de un archivo no dice si contiene resistividades o conductividades, pero un encabezado o el nombre de una matriz sí puede. Si no, decide la magnitud de los valores y, si es ambigua, la importación se detiene y pide QUANTITY. Revise la resistividad mediana en el registro.</translation></message>
<message><source>Blanked cells of a VTK file are left out. Cells with an impossible resistivity or elevation are left out with a warning.</source>
  <translation>Las celdas ocultas de un archivo VTK se omiten. Las celdas con una resistividad o elevación imposible se omiten con una advertencia.</translation></message>
<message><source>The exported model. Its elevations and depths are in metres unless its headings say otherwise.</source>
  <translation>El modelo exportado. Sus elevaciones y profundidades están en metros, salvo que sus encabezados digan otra cosa.</translation></message>
<message><source>The mesh of a UBC model. Leave it empty for tables and VTK files.</source>
  <translation>La malla de un modelo UBC. Déjelo vacío para tablas y archivos VTK.</translation></message>
<message><source>Says whether a coordinate such as z holds elevations or depths.</source>
  <translation>Indica si una coordenada como z contiene elevaciones o profundidades.</translation></message>
<message><source>The unit of x and y, which are converted to the unit of the CRS. Automatic takes that of the heading, or else that of the CRS.</source>
  <translation>La unidad de x e y, que se convierten a la unidad del SRC. Automático toma la del encabezado o, si no, la del SRC.</translation></message>
<message><source>The centre of each model cell, with elev_m, depth_m and rho_ohmm. Where the file gives no depths, they are measured from the top of the model.</source>
  <translation>El centro de cada celda del modelo, con elev_m, depth_m y rho_ohmm. Si el archivo no da profundidades, se cuentan desde el techo del modelo.</translation></message>
<message><source>Finds the current sources (+) and sinks (−) under a survey, in three dimensions.</source>
  <translation>Obtiene las fuentes (+) y los sumideros (−) de corriente bajo un levantamiento, en tres dimensiones.</translation></message>
<message><source>It gives two models. The first is an image with a current in each model cell, after Miller et al. (2018), with depth weighting. Neither model depends on the reference of the SP.</source>
  <translation>Da dos modelos. El primero es una imagen con una corriente en cada celda del modelo, según Miller et al. (2018), con ponderación por profundidad. Ninguno depende de la referencia del PE.</translation></message>
<message><source>The second is a list of a few poles and dipoles, fitted by restricted maximum likelihood. An information criterion chooses their number. Each is tested for significance against correlated noise, the errors that tied stations share, a regional trend and a terrain effect, and gets doubt = 1 if it fails.</source>
  <translation>El segundo es una lista de unos pocos polos y dipolos, ajustados por máxima verosimilitud restringida. Un criterio de información elige su número. Se comprueba si cada uno es significativo frente al ruido correlacionado, los errores comunes de las estaciones enlazadas, una tendencia regional y un efecto topográfico, y recibe doubt = 1 si no lo es.</translation></message>
<message><source>The image is blurred, fits some of the noise, and shows a dipole as two lobes that are too shallow. Trust a feature of the image only if SOURCES has a source there with doubt = 0. A broad body appears as one source that is too deep, or as several. A source under an isolated line may lie on either side of that line, so quote its confidence intervals. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>La imagen es difusa, ajusta parte del ruido y muestra un dipolo como dos lóbulos demasiado someros. Confíe en un rasgo de la imagen solo si SOURCES tiene allí una fuente con doubt = 0. Un cuerpo extenso aparece como una fuente demasiado profunda, o como varias. Una fuente bajo una línea aislada puede estar a cualquier lado de ella, así que cite sus intervalos de confianza. Todas las corrientes son inversamente proporcionales a la resistividad supuesta.</translation></message>
<message><source>Points with SP values, at 16 or more positions that are not on one line. The standard errors (sigma_mv and sigma_rel) and the columns part and line, as the network adjustment writes them, are used if they are present.</source>
  <translation>Puntos con valores de PE, en 16 o más posiciones no alineadas. Los errores estándar (sigma_mv y sigma_rel) y las columnas part y line, tal como los escribe el ajuste de la red, se usan si están presentes.</translation></message>
<message><source>The standard deviation of one SP value, in mV, which is the target misfit of the image. The errors that tied stations share are added to it. When empty: estimated from the differences between neighbouring stations. The fit of poles and dipoles estimates its own noise.</source>
  <translation>La desviación estándar de un valor de PE, en mV, que es el desajuste objetivo de la imagen. Se le añaden los errores comunes de las estaciones enlazadas. Si se deja vacío: se estima a partir de las diferencias entre estaciones vecinas. El ajuste de polos y dipolos estima su propio ruido.</translation></message>
<message><source>The depth of the deepest model cells, in metres below the ground. When empty: a third of the survey's width.</source>
  <translation>La profundidad de las celdas más profundas del modelo, en metros bajo el terreno. Si se deja vacío: un tercio del ancho del levantamiento.</translation></message>
<message><source>The width of a cell, in metres. When empty: a little under the spacing of the stations, with at most 5,000 columns of cells. Halving the size makes the run about ten times as long.</source>
  <translation>El ancho de una celda, en metros. Si se deja vacío: algo menos que el espaciado de las estaciones, con un máximo de 5000 columnas de celdas. Reducir el tamaño a la mitad hace el cálculo unas diez veces más largo.</translation></message>
<message><source>The centre of each model cell, with its elevation (Z and elev_m), depth (depth_m), current (source_ma, in mA), resistivity (rho_ohmm), sensitivity (sensitiv) and resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>El centro de cada celda del modelo, con la elevación (Z y elev_m), la profundidad (depth_m), la corriente (source_ma, en mA), la resistividad (rho_ohmm), la sensibilidad (sensitiv) y la resolución (resolution). Estas dos últimas van de 0 a 1, y los datos restringen mejor una celda hacia 1.</translation></message>
<message><source>Poles and dipoles, with their kind, depth (depth_m) and elevation (elev_m). A pole has a current (source_ma, in mA). A dipole has moment_x, moment_y and moment_z, in mA·m to the east, to the north and upwards. The 95% confidence intervals are in columns such as depth_lo, east_lo and, for the strength, size_lo. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Los polos y dipolos, con su tipo (kind), profundidad (depth_m) y elevación (elev_m). Un polo tiene una corriente (source_ma, en mA). Un dipolo tiene moment_x, moment_y y moment_z, en mA·m hacia el este, hacia el norte y hacia arriba. Los intervalos de confianza del 95 % están en columnas como depth_lo, east_lo y, para la intensidad, size_lo. Una fuente dudosa tiene doubt = 1, y el motivo en note.</translation></message>
<message><source>A raster of the current in each cell, with a named band for each depth below the ground. It opens at the depth of the first source, and is partly transparent where the sensitivity or the resolution is low.</source>
  <translation>Un ráster de la corriente en cada celda, con una banda con nombre por cada profundidad bajo el terreno. Se abre a la profundidad de la primera fuente, y es parcialmente transparente donde la sensibilidad o la resolución es baja.</translation></message>
<message><source>The same cells as a legacy VTK grid, in map coordinates.</source>
  <translation>Las mismas celdas como malla VTK clásica, en coordenadas del mapa.</translation></message>
<message><source>The stations with the SP of the model cells (calc_mv), the residual (resid_mv, observed minus calc_mv), and the SP of the poles and dipoles (list_mv).</source>
  <translation>Las estaciones con el PE de las celdas del modelo (calc_mv), el residuo (resid_mv, observado menos calc_mv) y el PE de los polos y dipolos (list_mv).</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension. It shows the fit and the stations above, and vertical sections through the strongest sources below. Text in a PDF or an SVG can be edited.</source>
  <translation>Un PDF, un SVG o un PNG de 300 ppp, según la extensión. Muestra arriba el ajuste y las estaciones, y abajo secciones verticales por las fuentes más intensas. El texto de un PDF o un SVG se puede editar.</translation></message>
<message><source>Map</source>
  <translation>Mapa</translation></message>
<message><source>Field book to map</source>
  <translation>De la libreta de campo al mapa</translation></message>
<message><source>Map and line to sources</source>
  <translation>Del mapa y la línea a las fuentes</translation></message>
<message><source>Cells</source>
  <translation>Celdas</translation></message>
<message><source>Stations and line to a source section</source>
  <translation>De las estaciones y la línea a una sección de fuentes</translation></message>
<message><source>Slices</source>
  <translation>Cortes</translation></message>
<message><source>Volume</source>
  <translation>Volumen</translation></message>
<message><source>Stations and terrain to 3-D sources</source>
  <translation>De las estaciones y el terreno a las fuentes en 3D</translation></message>
</context>
</TS>
