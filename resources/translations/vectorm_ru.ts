<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
 <context>
  <name>vectorm</name>
  <message>
   <location filename="../../app/api.py" />
   <source>Give a result, a list of results, or a table alone.</source>
   <translation>Укажите результат, список результатов или одну таблицу.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>Give --map or --charts, not both.</source>
   <translation>Укажите либо --map, либо --charts.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>Note: {note}</source>
   <translation>Примечание: {note}</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>The tables of this study are: {ids}.</source>
   <translation>Таблицы этой задачи: {ids}.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>{path} exists already and differs.</source>
   <translation>Файл {path} уже есть, и он отличается.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>Preparing: {title}</source>
   <translation>Подготовка: {title}</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>Nothing can be kept in {path}.</source>
   <translation>В папке {path} ничего нельзя сохранить.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>The scenario reads {path}. Choose another name.</source>
   <translation>Сценарий читает файл {path}. Выберите другое имя.</translation>
  </message>
  <message>
   <location filename="../../app/cli.py" />
   <source>Error: {place}{cause}</source>
   <translation>Ошибка: {place}{cause}</translation>
  </message>
  <message>
   <location filename="../../app/export/__init__.py" />
   <source>The file name must end in {suffixes}.</source>
   <translation>Имя файла должно оканчиваться на {suffixes}.</translation>
  </message>
  <message>
   <location filename="../../app/export/__init__.py" />
   <source>Writing {file}</source>
   <translation>Запись файла {file}</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>This is only for --oval and --magnetic-grid.</source>
   <translation>Это нужно только вместе с --oval или --magnetic-grid.</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>Several scenarios make one report, in DOCX or PDF. Run one alone for anything else.</source>
   <translation>Из нескольких сценариев получается один отчёт в DOCX или PDF. Для остального запускайте их по одному.</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>This is only for a report or a sheet, in DOCX or PDF.</source>
   <translation>Это относится только к отчёту или карточке события в DOCX или PDF.</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>This study has no events to make a sheet of.</source>
   <translation>В этой задаче нет событий, для которых составляется карточка.</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>Give the event's number, or the word best.</source>
   <translation>Укажите номер события или слово best.</translation>
  </message>
  <message>
   <location filename="../../app/export/batch.py" />
   <source>The table “{id}” was written to {path} instead.</source>
   <translation>Вместо этого таблица «{id}» записана в {path}.</translation>
  </message>
  <message>
   <location filename="../../app/export/cells.py" />
   <source>yes</source>
   <translation>да</translation>
  </message>
  <message>
   <location filename="../../app/export/cells.py" />
   <source>no</source>
   <translation>нет</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/charts/panel.py" />
   <source>Time</source>
   <translation>Время</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/charts/sheet.py" />
   <source>{subject}: the timeline</source>
   <translation>{subject}: временная диаграмма</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/charts/sheet.py" />
   <source>Over time: {subject}</source>
   <translation>Ход во времени: {subject}</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/charts/sheet.py" />
   <source>{subject}. Against: {across}</source>
   <translation>{subject}. Зависимость от: {across}</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/charts/sheet.py" />
   <source>Zoomed as on the screen</source>
   <translation>Масштаб — как на экране</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/event.py" />
   <source>The event is shaded on the curve.</source>
   <translation>На графике событие выделено заливкой.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/files.py" />
   <source>This result has no charts.</source>
   <translation>У этого результата нет графиков.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/contents.py" />
   <source>Selected</source>
   <translation>Выбрано</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>Auroral oval</source>
   <translation>Авроральный овал</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>Diffuse glow</source>
   <translation>Диффузное свечение</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>Corrected latitude and MLT</source>
   <translation>Исправленная широта и MLT</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>nT</source>
   <translation>нТл</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>The magnetic grid is at {height:g} km, for {when}.</source>
   <translation>Магнитная сетка дана для высоты {height:g} км на {when}.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>Starkov's oval and the grid are at {height:g} km, for {when}.</source>
   <translation>Овал по Старкову и сетка даны для высоты {height:g} км на {when}.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>Starkov's oval is at {height:g} km, for {when}.</source>
   <translation>Овал по Старкову дан для высоты {height:g} км на {when}.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/magnetism.py" />
   <source>This result has no time for the oval or the grid. Give one.</source>
   <translation>В этом результате нет времени для овала или сетки. Задайте его.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>January</source>
   <translation>Январь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>February</source>
   <translation>Февраль</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>March</source>
   <translation>Март</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>April</source>
   <translation>Апрель</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>May</source>
   <translation>Май</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>June</source>
   <translation>Июнь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>July</source>
   <translation>Июль</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>August</source>
   <translation>Август</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>September</source>
   <translation>Сентябрь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>October</source>
   <translation>Октябрь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>November</source>
   <translation>Ноябрь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>December</source>
   <translation>Декабрь</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>Labels give the day of the month.</source>
   <translation>Подписан день месяца.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>Labels give the day of the month and, in brackets, the duration in minutes.</source>
   <translation>Подписаны день месяца и, в скобках, длительность в минутах.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>Below is each satellite's revolution, in its colour.</source>
   <translation>Ниже — номер витка каждого спутника, его цветом.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/months.py" />
   <source>It counts from 1 at midnight UTC.</source>
   <translation>Витки суточные, от полуночи UTC.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>Numbers are those of the table.</source>
   <translation>Номера — по таблице.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>Rows outside this view: {count}.</source>
   <translation>Строк за пределами карты: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>The time cursor is at {time}.</source>
   <translation>Курсор времени: {time}.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>A map by month needs a main table with times and places.</source>
   <translation>Для карты по месяцам в основной таблице нужны время и координаты.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>A map has at most {limit} panels. Choose a shorter span.</source>
   <translation>Наибольшее число панелей на карте — {limit}. Сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>A month of over {limit} events has no labels.</source>
   <translation>Если событий за месяц больше {limit}, подписей нет.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>Pale tracks are of events whose peak is off the map.</source>
   <translation>Бледные трассы — события с максимумом за пределами карты.</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>the time under each month</source>
   <translation>момент, указанный под названием месяца</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>North</source>
   <translation>Север</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/panels.py" />
   <source>South</source>
   <translation>Юг</translation>
  </message>
  <message>
   <location filename="../../app/export/figures/maps/sheet.py" />
   <source>A name stands where its track ends.</source>
   <translation>Имя стоит у конца трассы.</translation>
  </message>
  <message>
   <location filename="../../app/export/job.py" />
   <source>Filter: {limits}. Rows that pass: {count} of {total}.</source>
   <translation>Фильтр: {limits}. Отобрано строк: {count} из {total}.</translation>
  </message>
  <message>
   <location filename="../../app/export/job.py" />
   <source>This format needs the result of a run.</source>
   <translation>Для этого формата нужен результат расчёта.</translation>
  </message>
  <message>
   <location filename="../../app/export/job.py" />
   <source>This result has nothing to put on a map.</source>
   <translation>В этом результате нечего нанести на карту.</translation>
  </message>
  <message>
   <location filename="../../app/export/job.py" />
   <source>The table has {rows} rows, and this format takes {limit} of that width. Choose CSV, or a shorter span.</source>
   <translation>Строк в таблице: {rows}, а этот формат при такой ширине вмещает {limit}. Выберите CSV или сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>{study}: the settings</source>
   <translation>{study}: параметры</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Models and versions</source>
   <translation>Модели и версии</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>The results come from different states of the mission. “{name}” is not the same in: {studies}. The appendix has each state.</source>
   <translation>Результаты получены при разных состояниях миссии. Данные «{name}» различаются в задачах: {studies}. Все варианты приведены в приложении.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Program</source>
   <translation>Программа</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Sun, Moon and planets</source>
   <translation>Солнце, Луна и планеты</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Earth orientation</source>
   <translation>Параметры вращения Земли</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Gravity field</source>
   <translation>Гравитационное поле</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Magnetic field</source>
   <translation>Магнитное поле</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Ocean tides</source>
   <translation>Океанические приливы</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Atmosphere</source>
   <translation>Атмосфера</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Air density</source>
   <translation>Плотность воздуха</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Space weather</source>
   <translation>Космическая погода</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Solar wind for GSW</source>
   <translation>Солнечный ветер для GSW</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Limits of tracing</source>
   <translation>Пределы трассирования</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Time zone</source>
   <translation>Часовой пояс</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Orbit file</source>
   <translation>Файл орбиты</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/appendix.py" />
   <source>Attitude file</source>
   <translation>Файл ориентации</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>No event was found, so there is no sheet.</source>
   <translation>Событий не найдено, поэтому карточки нет.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>The events are numbered from 1 to {count}.</source>
   <translation>События имеют номера от 1 до {count}.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>The inputs have changed since this run.</source>
   <translation>Данные изменены после расчёта.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>{table}: {count} rows of {total}</source>
   <translation>{table} (строк: {count} из {total})</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>Warnings and notes of the run: {count}; see its report.</source>
   <translation>Предупреждений и примечаний к расчёту: {count}; см. отчёт.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>Start</source>
   <translation>Начало</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>Peak</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>End</source>
   <translation>Конец</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>Local time, {zone}</source>
   <translation>Местное время, {zone}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/event_sheet.py" />
   <source>Mean solar time at the place</source>
   <translation>Среднее солнечное время в точке</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/figures.py" />
   <source>{study}: the map</source>
   <translation>{study}: карта</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/inputs.py" />
   <source>Force model</source>
   <translation>Модель сил</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/inputs.py" />
   <source>{count} more are in the scenario file.</source>
   <translation>Остальные ({count}) приведены в файле сценария.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Findings</source>
   <translation>Выводы</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Appendix: inputs and versions</source>
   <translation>Приложение. Исходные данные и версии</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Report on the mission</source>
   <translation>Отчёт по миссии</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>The inputs have changed since these were run: {studies}.</source>
   <translation>Исходные данные изменились после расчёта задач: {studies}.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Made on {time}</source>
   <translation>Составлен {time}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>The findings, the figures and the table “{table}” are of those rows.</source>
   <translation>К ним относятся выводы, рисунки и таблица «{table}».</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Maps and plots</source>
   <translation>Карты и графики</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Tables</source>
   <translation>Таблицы</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Satellites: {count}</source>
   <translation>Спутников: {count}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>The inputs have changed since this run. The appendix has those of the run.</source>
   <translation>После этого расчёта исходные данные изменились. В приложении приведены те, с которыми он выполнен.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>Warnings and notes</source>
   <translation>Предупреждения и примечания</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/report.py" />
   <source>{count} more are left out.</source>
   <translation>Не показано ещё: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>A figure shows this table's {rows} rows. Export it as CSV or XLSX to get them.</source>
   <translation>Строки этой таблицы (всего {rows}) показаны на рисунке. Чтобы получить их, экспортируйте её в CSV или XLSX.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Of the whole run, without the filter.</source>
   <translation>По всему расчёту, без фильтра.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>The first {count} rows of {rows}; export the table as CSV or XLSX to get the rest.</source>
   <translation>Первые строки: {count} из {rows}; остальные даёт экспорт в CSV или XLSX.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>The table has no rows.</source>
   <translation>В таблице нет строк.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>The selected row is in bold.</source>
   <translation>Выбранная строка выделена полужирным.</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Empty cells ({columns}): {reason}</source>
   <translation>Пустые ячейки ({columns}): {reason}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Column</source>
   <translation>Столбец</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Least</source>
   <translation>Минимум</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Greatest</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>Empty cells</source>
   <translation>Пустые ячейки</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/tables.py" />
   <source>{table}: the range of each column</source>
   <translation>{table}: диапазоны значений</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/typography.py" />
   <source>Table {number}</source>
   <translation>Таблица {number}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/typography.py" />
   <source>Figure {number}</source>
   <translation>Рисунок {number}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/typography.py" />
   <source>{number} (continued)</source>
   <translation>{number} (продолжение)</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/typography.py" />
   <source>{number}. {caption}</source>
   <translation>{number} — {caption}</translation>
  </message>
  <message>
   <location filename="../../app/export/reports/word_styles.py" />
   <source>en-GB</source>
   <translation>ru-RU</translation>
  </message>
  <message>
   <location filename="../../app/export/shapes/gis.py" />
   <source>This format takes {shapes} shapes with {vertices} vertices. Choose a shorter span.</source>
   <translation>Предел этого формата: фигур — {shapes}, вершин — {vertices}. Сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/arrays.py" />
   <source>This result has no images or arrays. Export its table.</source>
   <translation>В этом результате нет изображений и массивов. Экспортируйте таблицу.</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/calendar.py" />
   <source>A calendar needs a table with a start and an end in each row.</source>
   <translation>Для календаря нужна таблица с началом и концом в каждой строке.</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/calendar.py" />
   <source>There are no events to put in a calendar.</source>
   <translation>Нет событий для календаря.</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/latex.py" />
   <source>{title} (part {n} of {count})</source>
   <translation>{title} (часть {n} из {count})</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/latex.py" />
   <source>A character that LaTeX cannot set is given by its Unicode number, as [U+…].</source>
   <translation>Символы, которые LaTeX не может набрать, заменены их номерами в Юникоде: [U+…].</translation>
  </message>
  <message>
   <location filename="../../app/export/tables/workbook.py" />
   <source>About the run</source>
   <translation>О расчёте</translation>
  </message>
  <message>
   <location filename="../../app/forms/catalogue.py" />
   <source>From the catalogue</source>
   <translation>Из справочника</translation>
  </message>
  <message>
   <location filename="../../app/forms/catalogue.py" />
   <source>The catalogue is empty</source>
   <translation>Справочник пуст</translation>
  </message>
  <message>
   <location filename="../../app/forms/channels.py" />
   <source>{value} nm</source>
   <translation>{value} нм</translation>
  </message>
  <message>
   <location filename="../../app/forms/channels.py" />
   <source>{value} km</source>
   <translation>{value} км</translation>
  </message>
  <message>
   <location filename="../../app/forms/channels.py" />
   <source>The imager's own field</source>
   <translation>Общее поле зрения имаджера</translation>
  </message>
  <message>
   <location filename="../../app/forms/emission.py" />
   <source>Take the height of an emission line or an imager's channel</source>
   <translation>Взять высоту эмиссии или канала имаджера</translation>
  </message>
  <message>
   <location filename="../../app/forms/emission.py" />
   <source>{imager}, channel {channel}</source>
   <translation>{imager}, канал {channel}</translation>
  </message>
  <message>
   <location filename="../../app/forms/emission.py" />
   <source>{name}: {height} km</source>
   <translation>{name}: {height} км</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>h:min</source>
   <translation>ч:мин</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>Choose a file</source>
   <translation>Выберите файл</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>Choose files</source>
   <translation>Выберите файлы</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>Not chosen</source>
   <translation>Не выбрано</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>All that are ticked</source>
   <translation>Все отмеченные</translation>
  </message>
  <message>
   <location filename="../../app/forms/fields.py" />
   <source>Choose</source>
   <translation>Выбрать</translation>
  </message>
  <message>
   <location filename="../../app/forms/horizon.py" />
   <source>Horizon mask: azimuth; elevation, in degrees</source>
   <translation>Маска горизонта: азимут; угол места, в градусах</translation>
  </message>
  <message>
   <location filename="../../app/forms/horizon.py" />
   <source>A point a line, such as 135; 12</source>
   <translation>По точке в строке, например 135; 12</translation>
  </message>
  <message>
   <location filename="../../app/forms/horizon.py" />
   <source>From a table…</source>
   <translation>Из таблицы…</translation>
  </message>
  <message>
   <location filename="../../app/forms/horizon.py" />
   <source>Point {n}: {cause}</source>
   <translation>Точка {n}: {cause}</translation>
  </message>
  <message>
   <location filename="../../app/forms/horizon.py" />
   <source>The columns have no headings. They were read as azimuth, elevation.</source>
   <translation>У столбцов нет заголовков. Они прочитаны как азимут и угол места.</translation>
  </message>
  <message>
   <location filename="../../app/forms/magnetic.py" />
   <source>OMNI, GFZ, CelesTrak or your own table</source>
   <translation>OMNI, GFZ, CelesTrak или своя таблица</translation>
  </message>
  <message>
   <location filename="../../app/forms/manoeuvres.py" />
   <source>List the burns</source>
   <translation>Список включений</translation>
  </message>
  <message>
   <location filename="../../app/forms/manoeuvres.py" />
   <source>Manoeuvres and keeping</source>
   <translation>Манёвры и поддержание орбиты</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>Remove what is not known</source>
   <translation>Убрать неизвестные ключи</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>More</source>
   <translation>Дополнительно</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>None</source>
   <translation>Нет</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>Add</source>
   <translation>Добавить</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>Remove</source>
   <translation>Убрать</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>No. {n}</source>
   <translation>№ {n}</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>New</source>
   <translation>Новый</translation>
  </message>
  <message>
   <location filename="../../app/forms/model_form.py" />
   <source>Copy of this one</source>
   <translation>Копия этого</translation>
  </message>
  <message>
   <location filename="../../app/forms/naming.py" />
   <source>{cause} It is still “{name}”.</source>
   <translation>{cause} Осталось имя «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Name</source>
   <translation>Имя</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Number</source>
   <translation>Номер</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Designator</source>
   <translation>Обозначение</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Epoch</source>
   <translation>Эпоха</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>cannot be read</source>
   <translation>не читается</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Choose satellites</source>
   <translation>Выберите спутники</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Choose a satellite</source>
   <translation>Выберите спутник</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Search by name or number</source>
   <translation>Поиск по имени или номеру</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>Select all</source>
   <translation>Выбрать все</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/chooser.py" />
   <source>{found} of {count}</source>
   <translation>{found} из {count}</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit</source>
   <translation>Орбита</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit by its height</source>
   <translation>Орбита по высоте</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit from elements</source>
   <translation>Орбита по элементам</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit from a state vector</source>
   <translation>Орбита по вектору состояния</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit from a file</source>
   <translation>Орбита из файла</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Orbit from pasted text</source>
   <translation>Орбита из вставленного текста</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Period {period} min · inclination {angle}°</source>
   <translation>Период {period} мин · наклонение {angle}°</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/editor.py" />
   <source>Period {period} min · perigee {low} km · apogee {high} km · ascending node at {node} local time</source>
   <translation>Период {period} мин · перигей {low} км · апогей {high} км · местное время восходящего узла {node}</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/files.py" />
   <source>Open an orbit file</source>
   <translation>Открыть файл орбиты</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/files.py" />
   <source>Reading the orbits</source>
   <translation>Чтение орбит</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/files.py" />
   <source>Save the orbit</source>
   <translation>Сохранить орбиту</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/files.py" />
   <source>Satellite</source>
   <translation>Спутник</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/files.py" />
   <source>This text is too long to paste. Save it as a file, and open that.</source>
   <translation>Текст слишком длинный для вставки. Сохраните его в файл и откройте.</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/fit.py" />
   <source>Show the fit</source>
   <translation>Показать уточнение</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/fit.py" />
   <source>Residuals, and the fitted values with their errors</source>
   <translation>Невязки и найденные значения с погрешностями</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>Paste a TLE, another orbit or a table of states here</source>
   <translation>Вставьте сюда TLE, другую орбиту или таблицу векторов состояния</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>Choose one file or several</source>
   <translation>Выберите один файл или несколько</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>Move the time span to it</source>
   <translation>Перенести интервал сюда</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>Choose among {count}…</source>
   <translation>Выбрать из {count}…</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>{format} of {name} · from {first} to {last}</source>
   <translation>{format}: {name} · с {first} по {last}</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>{format} of {name} · state at {epoch}</source>
   <translation>{format}: {name} · состояние на {epoch}</translation>
  </message>
  <message>
   <location filename="../../app/forms/orbits/source.py" />
   <source>{format} of {name} · epoch {epoch} · period {period} min · inclination {angle}°</source>
   <translation>{format}: {name} · эпоха {epoch} · период {period} мин · наклонение {angle}°</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Sets</source>
   <translation>Наборы</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Replace the list with a saved set</source>
   <translation>Заменить список сохранённым набором</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>All of Vector-M, by its codes</source>
   <translation>Все параметры «Вектор-М», по кодам</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>OK</source>
   <translation>ОК</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Cancel</source>
   <translation>Отмена</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Parameter</source>
   <translation>Параметр</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Parameters</source>
   <translation>Параметры</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Columns</source>
   <translation>Столбцы</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Name of a new set</source>
   <translation>Имя нового набора</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Save</source>
   <translation>Сохранить</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Columns, in order: {count}</source>
   <translation>Столбцы по порядку: {count}</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Move up</source>
   <translation>Выше</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Move down</source>
   <translation>Ниже</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Clear</source>
   <translation>Очистить</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>Replace</source>
   <translation>Заменить</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/dialogs.py" />
   <source>The set “{name}” is saved.</source>
   <translation>Набор «{name}» сохранён.</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/editors.py" />
   <source>Choose…</source>
   <translation>Выбрать…</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/editors.py" />
   <source>{names} and {count} more</source>
   <translation>{names} и ещё {count}</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Of the satellite</source>
   <translation>Для спутника</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Of the observed place</source>
   <translation>Для наблюдаемой точки</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Where the imager's axis, or a chosen pixel, meets the emission height</source>
   <translation>Где ось имаджера или луч выбранного пикселя достигает высоты эмиссии</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Search by name or Vector-M code</source>
   <translation>Поиск по названию или коду «Вектор-М»</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Unit</source>
   <translation>Единица</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Vector-M code</source>
   <translation>Код «Вектор-М»</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Tick the code for Vector-M's own heading, unit and range</source>
   <translation>Отметьте код, чтобы получить заголовок, единицу и диапазон программы «Вектор-М»</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>No parameter matches.</source>
   <translation>Подходящих параметров нет.</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>Select a parameter to read its definition.</source>
   <translation>Выберите параметр, чтобы прочитать его определение.</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>In files: {id}</source>
   <translation>В файлах: {id}</translation>
  </message>
  <message>
   <location filename="../../app/forms/parameters/tree.py" />
   <source>In files: {id}. In Vector-M: {code}</source>
   <translation>В файлах: {id}. В программе «Вектор-М»: {code}</translation>
  </message>
  <message>
   <location filename="../../app/forms/points.py" />
   <source>Latitude; longitude, a point a line</source>
   <translation>Широта; долгота — по точке в строке</translation>
  </message>
  <message>
   <location filename="../../app/forms/points.py" />
   <source>Point {n}: a latitude and a longitude are needed.</source>
   <translation>Точка {n}: нужны широта и долгота.</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/bar.py" />
   <source>with</source>
   <translation>и</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/bar.py" />
   <source>over</source>
   <translation>над</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/channels.py" />
   <source>channels:</source>
   <translation>каналы:</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/channels.py" />
   <source>none chosen</source>
   <translation>не выбраны</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/channels.py" />
   <source>All its channels</source>
   <translation>Все его каналы</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/channels.py" />
   <source>The own field of every imager</source>
   <translation>Общее поле зрения у всех имаджеров</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/channels.py" />
   <source>Channel {name} of all that have it</source>
   <translation>Канал {name} у всех, где он есть</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/names.py" />
   <source>All that are ticked in the mission</source>
   <translation>Все отмеченные в миссии</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>Draw a box on the map</source>
   <translation>Нарисовать на карте прямоугольник</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>Draw a circle on the map</source>
   <translation>Нарисовать на карте круг</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>Draw a polygon on the map</source>
   <translation>Нарисовать на карте многоугольник</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>A band of latitude</source>
   <translation>Пояс широт</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>A band of magnetic latitude</source>
   <translation>Пояс магнитных широт</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>Region from a GeoJSON file…</source>
   <translation>Район из файла GeoJSON…</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>anywhere</source>
   <translation>везде</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/region.py" />
   <source>Anywhere</source>
   <translation>Везде</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>{count} d</source>
   <translation>{count} сут</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>Set the time span</source>
   <translation>Задайте интервал</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>Now</source>
   <translation>Сейчас</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>Next 24 hours</source>
   <translation>Ближайшие сутки</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>Next week</source>
   <translation>Ближайшая неделя</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>Length</source>
   <translation>Длительность</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>a day</source>
   <translation>сутки</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>a week</source>
   <translation>неделя</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>30 days</source>
   <translation>30 суток</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>a year</source>
   <translation>год</translation>
  </message>
  <message>
   <location filename="../../app/forms/question/span.py" />
   <source>en_US</source>
   <translation>ru_RU</translation>
  </message>
  <message>
   <location filename="../../app/forms/satellites.py" />
   <source>Mass and area</source>
   <translation>Масса и площадь</translation>
  </message>
  <message>
   <location filename="../../app/forms/satellites.py" />
   <source>Revolution number</source>
   <translation>Номер витка</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>Make it the mission</source>
   <translation>Принять в миссию</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>Take over its orbits, pointing and start</source>
   <translation>Перенести в миссию его орбиты, наведение и дату старта</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>Open as a full study</source>
   <translation>Открыть полный расчёт</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>Or double-click a candidate</source>
   <translation>Или дважды щёлкните вариант</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>Restore my inputs</source>
   <translation>Вернуть мои данные</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>As they were before a candidate was opened</source>
   <translation>Какими они были до открытия варианта</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>make a candidate the mission</source>
   <translation>принять вариант в миссию</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/candidates.py" />
   <source>It is the mission now. Ctrl+Z undoes that.</source>
   <translation>Вариант принят в миссию. Отменить: Ctrl+Z.</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Report as DOCX…</source>
   <translation>Отчёт в DOCX…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Report as PDF…</source>
   <translation>Отчёт в PDF…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Report on several studies…</source>
   <translation>Отчёт по нескольким задачам…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Sheet for the selected event…</source>
   <translation>Карточка выбранного события…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Table in view…</source>
   <translation>Текущая таблица…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>All tables as XLSX…</source>
   <translation>Все таблицы в XLSX…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Copy the table</source>
   <translation>Копировать таблицу</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Calendar…</source>
   <translation>Календарь…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Map</source>
   <translation>Карта</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Map by month</source>
   <translation>Карта по месяцам</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Maps with the auroral oval</source>
   <translation>Карты с авроральным овалом</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Maps with the magnetic grid</source>
   <translation>Карты с магнитной сеткой</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Charts…</source>
   <translation>Графики…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Map layers for GIS…</source>
   <translation>Слои карты для ГИС…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Orbits as OEM…</source>
   <translation>Орбиты в OEM…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Images and arrays…</source>
   <translation>Изображения и массивы…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>CSV for Russian Excel</source>
   <translation>CSV для русского Excel</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Rows copied: {count}</source>
   <translation>Скопировано строк: {count}</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Copying the table</source>
   <translation>Копирование таблицы</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Best view…</source>
   <translation>Подходящий вид…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>World…</source>
   <translation>Мир…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>North polar…</source>
   <translation>Северная полярная…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>South polar…</source>
   <translation>Южная полярная…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>World and both poles…</source>
   <translation>Мир и оба полюса…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>As on the screen…</source>
   <translation>Как на экране…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>It is drawn for the time of the cursor; by month, for an event</source>
   <translation>Строится на время курсора, а на карте по месяцам — на время события</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/export_menu.py" />
   <source>Written: {path}</source>
   <translation>Записано: {path}</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/page.py" />
   <source>Export</source>
   <translation>Экспорт</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/page.py" />
   <source>Examples</source>
   <translation>Примеры</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/page.py" />
   <source>Settings</source>
   <translation>Настройки</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/page.py" />
   <source>Show or fold the study's other settings</source>
   <translation>Показать или свернуть остальные настройки задачи</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Report on several studies</source>
   <translation>Отчёт по нескольким задачам</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>They stand under the title, before the findings</source>
   <translation>Печатаются под заголовком, перед выводами</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Whole results, not what the pages show</source>
   <translation>Результаты целиком, а не как на страницах</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Save…</source>
   <translation>Сохранить…</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Title</source>
   <translation>Заголовок</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Author</source>
   <translation>Автор</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Remarks</source>
   <translation>Замечания</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Studies</source>
   <translation>Задачи</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>Those that have a result. Drag to reorder.</source>
   <translation>Те, у которых есть результат. Порядок меняется перетаскиванием.</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/report_dialog.py" />
   <source>{study} (the inputs have changed since its run)</source>
   <translation>{study} (данные изменились после расчёта)</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Ticked events go into the schedule</source>
   <translation>Отмеченные события попадают в расписание</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Tick all rows shown</source>
   <translation>Отметить все видимые строки</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Untick all rows shown</source>
   <translation>Снять отметки с видимых строк</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Open the schedule</source>
   <translation>Открыть расписание</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Filter</source>
   <translation>Фильтр</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Choose and order the columns</source>
   <translation>Выбрать столбцы и их порядок</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Schedule: {count}</source>
   <translation>Расписание: {count}</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/results.py" />
   <source>Timeline</source>
   <translation>Шкала</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/run_bar.py" />
   <source>Run</source>
   <translation>Рассчитать</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/run_bar.py" />
   <source>Starting</source>
   <translation>Запуск</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/run_bar.py" />
   <source>{stage} · about {n:.0f} min left</source>
   <translation>{stage} · осталось около {n:.0f} мин</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/run_bar.py" />
   <source>{stage} · about {n:.0f} s left</source>
   <translation>{stage} · осталось около {n:.0f} с</translation>
  </message>
  <message>
   <location filename="../../app/pages/common/run_bar.py" />
   <source>Cancelled.</source>
   <translation>Отменено.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/align.py" />
   <source>Drag this to north on the horizon</source>
   <translation>Перетащите на точку севера на горизонте</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/align.py" />
   <source>low</source>
   <translation>мин.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/align.py" />
   <source>high</source>
   <translation>макс.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/cameras.py" />
   <source>Run the study first: the camera is saved as the run had it.</source>
   <translation>Сначала выполните расчёт: камера сохраняется такой, какой она была в расчёте.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/cameras.py" />
   <source>The lens is only a guess. Find it from the stars, or align it.</source>
   <translation>Объектив задан лишь приблизительно. Найдите его по звёздам или совместите вручную.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/cameras.py" />
   <source>This camera's frames are {own} pixels, and the image is {image}.</source>
   <translation>Кадры этой камеры имеют размер {own} пикс., а изображение — {image}.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/cameras.py" />
   <source>take the camera {name}</source>
   <translation>выбор камеры {name}</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Energy</source>
   <translation>Энергия</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Quantity</source>
   <translation>Величина</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Uncertainty</source>
   <translation>Погрешность</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Noise and relation</source>
   <translation>Шум и модель</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Noise alone</source>
   <translation>Только шум</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Relation alone</source>
   <translation>Только модель</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Uncertainty, {unit}</source>
   <translation>Погрешность, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>Error of an overlay, {unit}</source>
   <translation>Ошибка наложения, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/energy.py" />
   <source>{value} ± {spread}; an overlay errs by {miss}</source>
   <translation>{value} ± {spread}; наложение: {miss}</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>Channels of an orbital imager</source>
   <translation>Каналы орбитального имаджера</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>Electron energy</source>
   <translation>Энергия электронов</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>Common to the channels</source>
   <translation>Общее для каналов</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>Images</source>
   <translation>Изображения</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>All files</source>
   <translation>Все файлы</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/forms.py" />
   <source>Choose an image</source>
   <translation>Выберите изображение</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Fit a lens to the maps</source>
   <translation>Подобрать объектив по картам</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Find from the stars</source>
   <translation>Найти по звёздам</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Camera</source>
   <translation>Камера</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Save this camera, or pick a saved one</source>
   <translation>Сохранить эту камеру или выбрать сохранённую</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Show stars by hand</source>
   <translation>Указать звёзды вручную</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>Save the camera of this run…</source>
   <translation>Сохранить камеру этого расчёта…</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>The camera's name. It replaces a saved camera of the same name.</source>
   <translation>Название камеры. Сохранённая камера с таким же названием будет заменена.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>The camera is saved in the catalogue.</source>
   <translation>Камера сохранена в справочнике.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/lens_form.py" />
   <source>It fits the maps to {error:.2f} px (r.m.s.).</source>
   <translation>Совпадает с картами до {error:.2f} пикс. (СКО).</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/look.py" />
   <source>Synthetic</source>
   <translation>Модельное</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/look.py" />
   <source>{channel} · sight to field, °</source>
   <translation>{channel} · угол луча с полем, °</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>View as a picture…</source>
   <translation>Вид как рисунок…</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>{path} exists already. Choose it by name to replace it.</source>
   <translation>Файл {path} уже есть. Чтобы заменить его, выберите его по имени.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Open a picture…</source>
   <translation>Открыть снимок…</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Open a synthetic example</source>
   <translation>Открыть модельный пример</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Images can be dropped here. To plan without any, give a time and a station or a satellite.</source>
   <translation>Изображения можно перетащить сюда. Для планирования без них задайте время и станцию или спутник.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Swap</source>
   <translation>Поменять</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Compare another pair of channels</source>
   <translation>Сравнить другую пару каналов</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Source and target</source>
   <translation>Исходный и целевой</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Source and third channel</source>
   <translation>Исходный и третий</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Target and third channel</source>
   <translation>Целевой и третий</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/page.py" />
   <source>Clear pins</source>
   <translation>Убрать метки</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/panes.py" />
   <source>Footpoint of {name}</source>
   <translation>Основание линии {name}</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/panes.py" />
   <source>N</source>
   <translation>С</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/panes.py" />
   <source>E</source>
   <translation>В</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/panes.py" />
   <source>S</source>
   <translation>Ю</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/panes.py" />
   <source>W</source>
   <translation>З</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/parameters.py" />
   <source>Over the image</source>
   <translation>Поверх снимка</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Bring out the stars</source>
   <translation>Выделить звёзды</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Turn the drawn sky anticlockwise</source>
   <translation>Повернуть карту неба против часовой стрелки</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Turn the drawn sky clockwise</source>
   <translation>Повернуть карту неба по часовой стрелке</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Mirror the drawn sky</source>
   <translation>Отразить карту неба</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Now click {name} in the picture.</source>
   <translation>Теперь укажите на снимке: {name}.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/by_hand.py" />
   <source>Click a star or the Moon on the drawn sky, and then in the picture. Three or more are needed, far apart. Shown: {count}.</source>
   <translation>Щёлкните звезду или Луну на карте неба, а затем на снимке. Нужно не меньше трёх, подальше друг от друга. Указано: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>Site</source>
   <translation>Место</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>The file does not say where it was taken. Type a station, or a latitude and a longitude.</source>
   <translation>В файле нет места съёмки. Введите станцию или широту и долготу.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>From the file.</source>
   <translation>Из файла.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>The file says {place}.</source>
   <translation>В файле указано: {place}.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>The file does not say when it was taken. Type the date and the time.</source>
   <translation>В файле нет времени съёмки. Введите дату и время.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>From the file's name, taken as UTC.</source>
   <translation>Из имени файла, принято за UTC.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/facts.py" />
   <source>No station has this name. Type a latitude and a longitude, such as 69.66 18.94.</source>
   <translation>Станции с таким названием нет. Введите широту и долготу, например 69,66 18,94.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/side.py" />
   <source>Lay it on the map</source>
   <translation>Наложить на карту</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/side.py" />
   <source>A lens that is not known is first found from the stars</source>
   <translation>Неизвестный объектив сначала определяется по звёздам</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/side.py" />
   <source>Find the lens from the stars</source>
   <translation>Найти объектив по звёздам</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/side.py" />
   <source>lay the picture on the map</source>
   <translation>наложение снимка на карту</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/picture/sky_chart.py" />
   <source>The sky at that site and time</source>
   <translation>Небо в этом месте в это время</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/profile.py" />
   <source>Profile</source>
   <translation>Профиль</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/profile.py" />
   <source>Ratio</source>
   <translation>Отношение</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/profile.py" />
   <source>Drag across the image to draw a line, or move its ends.</source>
   <translation>Проведите линию по изображению или передвиньте её концы.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/profile.py" />
   <source>Intensity</source>
   <translation>Интенсивность</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Source pixel</source>
   <translation>Исх. пиксель</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Source</source>
   <translation>Исходный</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Target pixel</source>
   <translation>Цел. пиксель</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Target</source>
   <translation>Целевой</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Shift</source>
   <translation>Сдвиг</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>By overlay</source>
   <translation>Наложение</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Place</source>
   <translation>Место</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Azimuth; elevation</source>
   <translation>Азимут; угол места</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>Point at a pixel. Click to pin or unpin it.</source>
   <translation>Наведите на пиксель. Щелчок ставит или снимает метку.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/readout.py" />
   <source>+ vertical   ◇ field line   □ satellite</source>
   <translation>+ вертикаль   ◇ силовая линия   □ спутник</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Drag the circle onto the horizon, and its dot to north.</source>
   <translation>Совместите окружность с горизонтом, а её точку — с севером.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Maps and orbital cameras have no circle to drag.</source>
   <translation>У карт углов и орбитальных камер нет окружности для совмещения.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Contrast</source>
   <translation>Контраст</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Colours</source>
   <translation>Палитра</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>As taken</source>
   <translation>Как снято</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Grey</source>
   <translation>Серый</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Guides</source>
   <translation>Разметка</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>The horizon, the compass, verticals, field lines, satellites and stars</source>
   <translation>Горизонт, стороны света, вертикали, силовые линии, спутники и звёзды</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Whole image</source>
   <translation>Целиком</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Align</source>
   <translation>Совместить</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/viewer.py" />
   <source>Set the lens or the colour bar with the mouse</source>
   <translation>Задать объектив или цветовую шкалу мышью</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Warped</source>
   <translation>Совмещение</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Target alone</source>
   <translation>Только целевой</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Blink with the source</source>
   <translation>Мигать с исходным</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Both in colour</source>
   <translation>Оба в цвете</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Target by field line</source>
   <translation>Целевой по силовым линиям</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>By field line: source magenta, target green</source>
   <translation>По силовым линиям: исходный пурпурный, целевой зелёный</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Target by overlay</source>
   <translation>Целевой при наложении</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>By overlay: source magenta, target green</source>
   <translation>При наложении: исходный пурпурный, целевой зелёный</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Shift and angle</source>
   <translation>Сдвиг и угол</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Each arrow runs, to scale, from a pixel's match by overlay to its match by field line.</source>
   <translation>Каждая стрелка, в масштабе, идёт от пары пикселя при наложении к его паре по силовой линии.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Source · angle between the line of sight and the field, °</source>
   <translation>Исходный канал · угол между лучом зрения и полем, °</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Source over target. It is left blank where either is weak or saturated.</source>
   <translation>Отношение исходного к целевому. Пусто там, где один из них слаб или насыщен.</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Ratio by field line</source>
   <translation>Отношение по силовым линиям</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Ratio by overlay</source>
   <translation>Отношение при наложении</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/views.py" />
   <source>Field line minus overlay</source>
   <translation>Разность отношений</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/world.py" />
   <source>Image</source>
   <translation>Изображение</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjugation/world.py" />
   <source>Sight to field</source>
   <translation>Угол луча с полем</translation>
  </message>
  <message>
   <location filename="../../app/pages/conjunctions.py" />
   <source>Distance, km</source>
   <translation>Расстояние, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/ensemble.py" />
   <source>Probability, %</source>
   <translation>Вероятность, %</translation>
  </message>
  <message>
   <location filename="../../app/pages/ensemble.py" />
   <source>Drift plot</source>
   <translation>График ухода</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/colouring.py" />
   <source>No values</source>
   <translation>Нет значений</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/page.py" />
   <source>Colour</source>
   <translation>Цвет</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/page.py" />
   <source>By satellite</source>
   <translation>По спутникам</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/plots.py" />
   <source>Plots</source>
   <translation>Графики</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/plots.py" />
   <source>Choose the parameters to plot</source>
   <translation>Выбрать параметры для графиков</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/plots.py" />
   <source>The first {count} satellites are plotted.</source>
   <translation>На графиках только первые спутники: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/plots.py" />
   <source>From {time} {zone}</source>
   <translation>С {time} {zone}</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/times.py" />
   <source>A time a line, {zone}</source>
   <translation>По моменту в строке, {zone}</translation>
  </message>
  <message>
   <location filename="../../app/pages/ephemeris/times.py" />
   <source>Time {n}: {cause}</source>
   <translation>Момент {n}: {cause}</translation>
  </message>
  <message>
   <location filename="../../app/pages/force_budget.py" />
   <source>Days from the start</source>
   <translation>Сутки от начала</translation>
  </message>
  <message>
   <location filename="../../app/pages/force_budget.py" />
   <source>Greatest error so far, m</source>
   <translation>Наибольшая ошибка, м</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/bounds.py" />
   <source>Add a quantity</source>
   <translation>Добавить величину</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/page.py" />
   <source>Map of the best</source>
   <translation>Карта лучшего</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/page.py" />
   <source>So far. {answer}</source>
   <translation>Поиск идёт. {answer}</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>Progress of the search</source>
   <translation>Ход поиска</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>Total duration, min</source>
   <translation>Общая длительность, мин</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>Events</source>
   <translation>События</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>candidate</source>
   <translation>вариант</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>as typed</source>
   <translation>исходная миссия</translation>
  </message>
  <message>
   <location filename="../../app/pages/optimiser/plots.py" />
   <source>worst check</source>
   <translation>худшая проверка</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Cycle {days} d, {revolutions} rev. Height {km} km.</source>
   <translation>Цикл {days} сут, витков: {revolutions}. Высота {km} км.</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Cycle, days</source>
   <translation>Цикл, сут</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Node height, km</source>
   <translation>Высота в узле, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Diagram of the orbits</source>
   <translation>Диаграмма орбит</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>shifts east</source>
   <translation>смещение к востоку</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>shifts west</source>
   <translation>к западу</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>no shift</source>
   <translation>без смещения</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>The {count} shortest cycles</source>
   <translation>Самые короткие циклы: {count}</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Days</source>
   <translation>Сутки</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Local time drift, min</source>
   <translation>Уход местного времени, мин</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Catalogue</source>
   <translation>По каталогу</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/diagram.py" />
   <source>Refined</source>
   <translation>Уточнённая</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>Chosen orbit: {days} d, {n} rev.</source>
   <translation>Выбрана орбита: {days} сут, витков: {n}</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>Use this orbit</source>
   <translation>Использовать орбиту</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>A new satellite</source>
   <translation>Новому спутнику</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>Give it to</source>
   <translation>Назначить</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>Use</source>
   <translation>Использовать</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/forms.py" />
   <source>Force model: {cause}</source>
   <translation>Модель сил: {cause}</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>Use this orbit…</source>
   <translation>Использовать орбиту…</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>Refine</source>
   <translation>Уточнить</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>Tune the orbit under the force model until its track closes</source>
   <translation>Подобрать орбиту в модели сил так, чтобы трасса замкнулась</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>The orbit was given to the satellite “{name}”.</source>
   <translation>Орбита назначена спутнику «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>Refined: the track closes to {km} km, and the local time holds to {minutes} min.</source>
   <translation>После уточнения трасса замыкается с точностью {km} км, местное время держится в пределах {minutes} мин.</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_catalogue/page.py" />
   <source>Click an orbit in the diagram or in the table.</source>
   <translation>Щёлкните орбиту на диаграмме или в таблице.</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_fit.py" />
   <source>Use this fit in every study</source>
   <translation>Использовать во всех расчётах</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_fit.py" />
   <source>Take the full force model</source>
   <translation>Взять полную модель сил</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_fit.py" />
   <source>For the whole mission, and fit again</source>
   <translation>Для всей миссии, и уточнить заново</translation>
  </message>
  <message>
   <location filename="../../app/pages/orbit_fit.py" />
   <source>Change the stretch…</source>
   <translation>Изменить мерный интервал…</translation>
  </message>
  <message>
   <location filename="../../app/pages/overlap.py" />
   <source>Overlap, %</source>
   <translation>Пересечение, %</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/page.py" />
   <source>Elevation, °</source>
   <translation>Угол места, °</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/page.py" />
   <source>To the edge, km</source>
   <translation>До края, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/page.py" />
   <source>Sky</source>
   <translation>Небо</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/page.py" />
   <source>What the sky shows</source>
   <translation>Что показано на небе</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/page.py" />
   <source>Selected pass</source>
   <translation>Выбранный пролёт</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/pointing.py" />
   <source>Step</source>
   <translation>Шаг</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/pointing.py" />
   <source>Select a pass.</source>
   <translation>Выберите пролёт.</translation>
  </message>
  <message>
   <location filename="../../app/pages/passes/pointing.py" />
   <source>Pass {number}: {satellite} over {station}</source>
   <translation>Пролёт {number}: {satellite}, станция {station}</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>View</source>
   <translation>Вид</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>Magnetic meridian</source>
   <translation>Магнитный меридиан</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>From dusk (GSM x, z)</source>
   <translation>С вечерней стороны (GSM x, z)</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>From the north (GSM x, y)</source>
   <translation>С севера (GSM x, y)</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>From the Sun (GSM y, z)</source>
   <translation>От Солнца (GSM y, z)</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>Field lines</source>
   <translation>Силовые линии</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>Field lines: {view}</source>
   <translation>Силовые линии: {view}</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>From the dipole's axis, Re</source>
   <translation>От оси диполя, Rз</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>Along it, Re</source>
   <translation>Вдоль оси, Rз</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/line_plot.py" />
   <source>{axis} GSM, Re</source>
   <translation>{axis} GSM, Rз</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/page.py" />
   <source>Selected point</source>
   <translation>Выбранная точка</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/page.py" />
   <source>Pick</source>
   <translation>Указать</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/page.py" />
   <source>Take the point from a click on the map</source>
   <translation>Взять точку щелчком по карте</translation>
  </message>
  <message>
   <location filename="../../app/pages/points/page.py" />
   <source>Take a station's place</source>
   <translation>Взять координаты станции</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/page.py" />
   <source>Draw a route</source>
   <translation>Нарисовать маршрут</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/page.py" />
   <source>Click its points on the map</source>
   <translation>Отметьте его точки на карте</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/page.py" />
   <source>Type points here, or press “Draw a route” over the map</source>
   <translation>Введите точки здесь или нажмите «Нарисовать маршрут» над картой</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/page.py" />
   <source>Click the route's points in order, then press Run. The first click starts anew, and Ctrl+Z takes a point back.</source>
   <translation>Щёлкайте точки маршрута по порядку, затем нажмите «Рассчитать». Первый щелчок начинает маршрут заново, Ctrl+Z убирает точку.</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/page.py" />
   <source>Vehicle</source>
   <translation>Транспорт</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/timeline.py" />
   <source>Passes</source>
   <translation>Пролёты</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/timeline.py" />
   <source>Gaps</source>
   <translation>Перерывы</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/timeline.py" />
   <source>Longest gap</source>
   <translation>Наибольший перерыв</translation>
  </message>
  <message>
   <location filename="../../app/pages/route/timeline.py" />
   <source>Coverage</source>
   <translation>Покрытие</translation>
  </message>
  <message>
   <location filename="../../app/pages/schedule.py" />
   <source>Next clash</source>
   <translation>Следующий конфликт</translation>
  </message>
  <message>
   <location filename="../../app/pages/schedule.py" />
   <source>Zoom to it</source>
   <translation>Приблизить</translation>
  </message>
  <message>
   <location filename="../../app/pages/schedule.py" />
   <source>Show all</source>
   <translation>Показать всё</translation>
  </message>
  <message>
   <location filename="../../app/pages/schedule.py" />
   <source>Take the selected event off the schedule</source>
   <translation>Убрать выбранное событие из расписания</translation>
  </message>
  <message>
   <location filename="../../app/pages/schedule.py" />
   <source>Events that clash have a red rim, and are shaded across all lanes</source>
   <translation>Конфликтующие события обведены красным и затенены на всех дорожках</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/forms.py" />
   <source>Boxes, ratio and mosaic</source>
   <translation>Области, отношение и мозаика</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/forms.py" />
   <source>Choose a folder</source>
   <translation>Выберите папку</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Draw a path</source>
   <translation>Провести линию</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Cut the keogram along your own line</source>
   <translation>Построить кеограмму вдоль своей линии</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Add a box</source>
   <translation>Добавить область</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Follow the brightness of a part of the frame</source>
   <translation>Следить за яркостью части кадра</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Click two opposite corners.</source>
   <translation>Щёлкните два противоположных угла.</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/frame.py" />
   <source>Click the corners of the path, then press the button again.</source>
   <translation>Щёлкните вершины линии и снова нажмите кнопку.</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>Keogram</source>
   <translation>Кеограмма</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>Curve</source>
   <translation>Кривая</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>Animation of the frame and the plots…</source>
   <translation>Анимация кадра и графиков…</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>The frame at the time cursor</source>
   <translation>Кадр на момент курсора времени</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>Reading the frames</source>
   <translation>Чтение кадров</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>All curves</source>
   <translation>Все кривые</translation>
  </message>
  <message>
   <location filename="../../app/pages/series/page.py" />
   <source>{name} has no frame at this time</source>
   <translation>{name}: на это время кадра нет</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Add a condition, into the selected group if there is one</source>
   <translation>Добавить условие; если выбрана группа, то в неё</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Put into a new group</source>
   <translation>Поместить в новую группу</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Move up, into and out of groups</source>
   <translation>Выше, с заходом в группы и выходом из них</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Move down, into and out of groups</source>
   <translation>Ниже, с заходом в группы и выходом из них</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Any parameter…</source>
   <translation>Любой параметр…</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Group: all of these</source>
   <translation>Группа: все из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/builder.py" />
   <source>Group: any of these</source>
   <translation>Группа: любое из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>Not all of these</source>
   <translation>Не все из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>None of these</source>
   <translation>Ни одно из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>The range may wrap around: from 22 to 2 h, or from 170° to −170°</source>
   <translation>Диапазон может идти через ноль: от 22 до 2 ч или от 170° до −170°</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>All of these</source>
   <translation>Все из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>Any of these</source>
   <translation>Любое из этих</translation>
  </message>
  <message>
   <location filename="../../app/pages/situations/condition_form.py" />
   <source>Each in turn</source>
   <translation>Каждый по очереди</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>Trial height, km</source>
   <translation>Пробная высота, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>Correlation</source>
   <translation>Корреляция</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>East, km</source>
   <translation>К востоку, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>North, km</source>
   <translation>К северу, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>The frames laid together</source>
   <translation>Совмещённые кадры</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>Click to pick a height</source>
   <translation>Щёлкните, чтобы выбрать высоту</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/heights.py" />
   <source>At {height} km; white where they agree</source>
   <translation>На высоте {height} км; совпадающее — белое</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/page.py" />
   <source>Height</source>
   <translation>Высота</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/page.py" />
   <source>Volume</source>
   <translation>Объём</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/page.py" />
   <source>Globe</source>
   <translation>Глобус</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>From above</source>
   <translation>Вид сверху</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Slice</source>
   <translation>Сечение</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Along the arc, km</source>
   <translation>Вдоль дуги, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Across the arc, km</source>
   <translation>Поперёк дуги, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Height, km</source>
   <translation>Высота, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Grey: the views do not constrain it</source>
   <translation>Серое по этим ракурсам не определяется</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>km</source>
   <translation>км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Brightness of the field lines, {unit}</source>
   <translation>Яркость силовых линий, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Peak height, km</source>
   <translation>Высота максимума, км</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Emission at the chosen height, {unit}</source>
   <translation>Свечение на выбранной высоте, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Slice across the arc, {unit}</source>
   <translation>Сечение поперёк дуги, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Slice along the arc, {unit}</source>
   <translation>Сечение вдоль дуги, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Emission, {unit}</source>
   <translation>Свечение, {unit}</translation>
  </message>
  <message>
   <location filename="../../app/pages/triangulation/slices.py" />
   <source>Along the field line</source>
   <translation>Вдоль силовой линии</translation>
  </message>
  <message>
   <location filename="../../app/scene/content.py" />
   <source>Magnetic grid</source>
   <translation>Магнитная сетка</translation>
  </message>
  <message>
   <location filename="../../app/scene/density.py" />
   <source>Events in a cell: {count}</source>
   <translation>Событий в ячейке: {count}</translation>
  </message>
  <message>
   <location filename="../../app/scene/drawing.py" />
   <source>Drag across the map, or click two corners. Esc cancels.</source>
   <translation>Протяните мышью по карте или щёлкните два угла. Esc — отмена.</translation>
  </message>
  <message>
   <location filename="../../app/scene/drawing.py" />
   <source>Drag from the centre to the edge, or click both. Esc cancels.</source>
   <translation>Протяните мышью от центра к краю или щёлкните обе точки. Esc — отмена.</translation>
  </message>
  <message>
   <location filename="../../app/scene/drawing.py" />
   <source>Click each corner, then double-click or press Enter. Esc cancels.</source>
   <translation>Щёлкните каждую вершину, затем щёлкните дважды или нажмите Enter. Esc — отмена.</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>What stays still in the view</source>
   <translation>Что остаётся неподвижным</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Drag to turn; with Shift, to tilt</source>
   <translation>Тяните, чтобы повернуть; с Shift — чтобы наклонить</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Or click a satellite, a station or the selected point</source>
   <translation>Или щёлкните по спутнику, станции или выбранной точке</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Satellites</source>
   <translation>Спутники</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Stations</source>
   <translation>Станции</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>The selected point</source>
   <translation>Выбранная точка</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Remove all</source>
   <translation>Убрать все</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Follow {name}</source>
   <translation>Следить за {name}</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Earth fixed</source>
   <translation>С Землёй</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/globe.py" />
   <source>Sun fixed</source>
   <translation>С Солнцем</translation>
  </message>
  <message>
   <location filename="../../app/scene/globe/space.py" />
   <source>Magnetopause</source>
   <translation>Магнитопауза</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>Imager</source>
   <translation>Имаджер</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>The satellite whose imager this is</source>
   <translation>Спутник, на котором стоит имаджер</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>Add a satellite to the mission, or tick one, to look through its imager.</source>
   <translation>Добавьте или отметьте спутник, чтобы увидеть поле зрения его имаджера.</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>The attitude of {name} is not known at this time.</source>
   <translation>Ориентация спутника {name} в этот момент неизвестна.</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>channel {names}</source>
   <translation>канал {names}</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>{name}
{angle}° from nadir</source>
   <translation>{name}
{angle}° от надира</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>The satellite is under the emission height.</source>
   <translation>Спутник ниже высоты эмиссии.</translation>
  </message>
  <message>
   <location filename="../../app/scene/imager/imager.py" />
   <source>The imager looks into space.
The Earth's limb is {angle}° from its axis.</source>
   <translation>Имаджер смотрит в космос.
Лимб Земли в {angle}° от его оси.</translation>
  </message>
  <message>
   <location filename="../../app/scene/legend.py" />
   <source>Click a name to hide or show that layer</source>
   <translation>Щёлкните название, чтобы скрыть или показать слой</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/basemap.py" />
   <source>{length} km</source>
   <translation>{length} км</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/basemap.py" />
   <source>{deg:g}°E</source>
   <translation>{deg:g}° в.</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/basemap.py" />
   <source>{deg:g}°W</source>
   <translation>{deg:g}° з.</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/basemap.py" />
   <source>{deg:g}°N</source>
   <translation>{deg:g}° с.</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/basemap.py" />
   <source>{deg:g}°S</source>
   <translation>{deg:g}° ю.</translation>
  </message>
  <message>
   <location filename="../../app/scene/map/projections.py" />
   <source>World</source>
   <translation>Мир</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/cast.py" />
   <source>{layer} is not drawn. {cause}</source>
   <translation>Слой «{layer}» не нарисован. {cause}</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/flights.py" />
   <source>It has no orbit at this time.</source>
   <translation>На это время орбиты нет.</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/overlays.py" />
   <source>Ground tracks</source>
   <translation>Трассы</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/overlays.py" />
   <source>Footprints</source>
   <translation>Зоны обзора</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/overlays.py" />
   <source>Stations' fields of view</source>
   <translation>Поля зрения станций</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/overlays.py" />
   <source>Regions</source>
   <translation>Районы</translation>
  </message>
  <message>
   <location filename="../../app/scene/mission/overlays.py" />
   <source>Night</source>
   <translation>Ночь</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/menu.py" />
   <source>Copy the picture</source>
   <translation>Копировать рисунок</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/menu.py" />
   <source>Save the picture…</source>
   <translation>Сохранить рисунок…</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/menu.py" />
   <source>Save an animation…</source>
   <translation>Сохранить анимацию…</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/menu.py" />
   <source>The picture is copied.</source>
   <translation>Рисунок скопирован.</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/menu.py" />
   <source>Saving the animation</source>
   <translation>Сохранение анимации</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/paper.py" />
   <source>Sun below −12°</source>
   <translation>Солнце ниже −12°</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/span.py" />
   <source>Save an animation</source>
   <translation>Сохранить анимацию</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/span.py" />
   <source>Start, UTC</source>
   <translation>Начало, UTC</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/span.py" />
   <source>Time shown, min</source>
   <translation>Интервал времени, мин</translation>
  </message>
  <message>
   <location filename="../../app/scene/saving/span.py" />
   <source>Plays for, s</source>
   <translation>Длительность ролика, с</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Astronomical
twilight</source>
   <translation>Астрон.
сумерки</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Nautical
twilight</source>
   <translation>Навигац.
сумерки</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Civil
twilight</source>
   <translation>Гражд.
сумерки</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Daylight</source>
   <translation>День</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>N NE E SE S SW W NW</source>
   <translation>С СВ В ЮВ Ю ЮЗ З СЗ</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Sun</source>
   <translation>Солнце</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/dome.py" />
   <source>Moon {share}%</source>
   <translation>Луна {share} %</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/signs.py" />
   <source>magn. zenith</source>
   <translation>магн. зенит</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/signs.py" />
   <source>oval's edge</source>
   <translation>край овала</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>The station whose sky this is</source>
   <translation>Станция, небо которой показано</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>Add a station to the mission, or tick one, to see its sky.</source>
   <translation>Добавьте или отметьте станцию, чтобы увидеть её небо.</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>az. {azimuth}°, el. {elevation}°</source>
   <translation>аз. {azimuth}°, у. м. {elevation}°</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>Magnetic footpoints</source>
   <translation>Основания силовых линий</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>East on the left, as a camera sees</source>
   <translation>Восток слева, как видит камера</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>footpoint, {height:g} km</source>
   <translation>основание, {height:g} км</translation>
  </message>
  <message>
   <location filename="../../app/scene/sky/sky.py" />
   <source>Sun
{angle}°</source>
   <translation>Солнце
{angle}°</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Fill the page with the scene</source>
   <translation>Развернуть сцену на всю страницу</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Copy or save the picture, or an animation</source>
   <translation>Копировать или сохранить рисунок или анимацию</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Zoom in</source>
   <translation>Приблизить</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Zoom out</source>
   <translation>Отдалить</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Whole map</source>
   <translation>Вся карта</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Layers</source>
   <translation>Слои</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Density of events</source>
   <translation>Плотность событий</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>A sample of the tracks is drawn. Filter the table to see all.</source>
   <translation>Показана часть трасс. Чтобы увидеть все, задайте фильтр.</translation>
  </message>
  <message>
   <location filename="../../app/scene/view.py" />
   <source>Computing the mission at this time…</source>
   <translation>Расчёт миссии на это время…</translation>
  </message>
  <message>
   <location filename="../../app/start.py" />
   <source>Preparing for this computer in the background, once. You can work meanwhile.</source>
   <translation>Идёт однократная фоновая подготовка к работе на этом компьютере. Можно работать.</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} January</source>
   <translation>{day} января</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} February</source>
   <translation>{day} февраля</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} March</source>
   <translation>{day} марта</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} April</source>
   <translation>{day} апреля</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} May</source>
   <translation>{day} мая</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} June</source>
   <translation>{day} июня</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} July</source>
   <translation>{day} июля</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} August</source>
   <translation>{day} августа</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} September</source>
   <translation>{day} сентября</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} October</source>
   <translation>{day} октября</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} November</source>
   <translation>{day} ноября</translation>
  </message>
  <message>
   <location filename="../../app/state/formatting.py" />
   <source>{day} December</source>
   <translation>{day} декабря</translation>
  </message>
  <message>
   <location filename="../../app/state/language.py" />
   <source>0.5</source>
   <translation>0,5</translation>
  </message>
  <message>
   <location filename="../../app/state/mission.py" />
   <source>The mission has room for {limit} of these.</source>
   <translation>Таких объектов в миссии может быть не больше {limit}.</translation>
  </message>
  <message>
   <location filename="../../app/state/mission.py" />
   <source>add {names}</source>
   <translation>добавление: {names}</translation>
  </message>
  <message>
   <location filename="../../app/state/mission.py" />
   <source>remove {names}</source>
   <translation>удаление: {names}</translation>
  </message>
  <message>
   <location filename="../../app/state/mission.py" />
   <source>A name is needed.</source>
   <translation>Нужно имя.</translation>
  </message>
  <message>
   <location filename="../../app/state/mission.py" />
   <source>The name “{name}” is taken.</source>
   <translation>Имя «{name}» занято.</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Language</source>
   <translation>Язык</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>As the system</source>
   <translation>Как в системе</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Angles</source>
   <translation>Углы</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Decimal degrees</source>
   <translation>Десятичные градусы</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Degrees, minutes, seconds</source>
   <translation>Градусы, минуты, секунды</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Decimal mark</source>
   <translation>Десятичный знак</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>As the language</source>
   <translation>По языку</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Point</source>
   <translation>Точка</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Comma</source>
   <translation>Запятая</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Theme</source>
   <translation>Тема</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Light</source>
   <translation>Светлая</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Dark</source>
   <translation>Тёмная</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Run after an edit</source>
   <translation>Расчёт после правки</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>If it takes under a second</source>
   <translation>Если он короче секунды</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>Never</source>
   <translation>Никогда</translation>
  </message>
  <message>
   <location filename="../../app/state/preferences.py" />
   <source>MSK</source>
   <translation>МСК</translation>
  </message>
  <message>
   <location filename="../../app/widgets/basic.py" />
   <source>Vector-M Planner</source>
   <translation>Vector-M Planner</translation>
  </message>
  <message>
   <location filename="../../app/widgets/notes.py" />
   <source>Show or fold the notes</source>
   <translation>Показать или свернуть примечания</translation>
  </message>
  <message>
   <location filename="../../app/widgets/notes.py" />
   <source>Notes: {count}.</source>
   <translation>Примечаний: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/colour_bar.py" />
   <source>Drag either half to move that end of the scale</source>
   <translation>Потяните за половину шкалы, чтобы сдвинуть этот её конец</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/event_panel.py" />
   <source>Select an event in the table, or click its cross on the map.</source>
   <translation>Выберите событие в таблице или щёлкните его крестик на карте.</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/event_panel.py" />
   <source>From {time}</source>
   <translation>С {time}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/tools.py" />
   <source>Copy, save or reset the zoom</source>
   <translation>Копировать, сохранить или вернуть масштаб</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/tools.py" />
   <source>Save as PNG…</source>
   <translation>Сохранить как PNG…</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/tools.py" />
   <source>Save as SVG…</source>
   <translation>Сохранить как SVG…</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/tools.py" />
   <source>Save this plot alone…</source>
   <translation>Сохранить только этот график…</translation>
  </message>
  <message>
   <location filename="../../app/widgets/plots/tools.py" />
   <source>Reset the zoom</source>
   <translation>Исходный масштаб</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>Move left</source>
   <translation>Сдвинуть влево</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>Move right</source>
   <translation>Сдвинуть вправо</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>All columns</source>
   <translation>Все столбцы</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>Usual columns</source>
   <translation>По умолчанию</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>Drag to reorder. Reports have the ticked ones, data files all.</source>
   <translation>Порядок меняется перетаскиванием. В отчёт идут отмеченные столбцы, в файлы данных — все.</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/columns.py" />
   <source>Hide this column</source>
   <translation>Скрыть этот столбец</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>to</source>
   <translation>до</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” contains “{text}”</source>
   <translation>«{column}» содержит «{text}»</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” from {low} to {high}</source>
   <translation>«{column}» от {low} до {high}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” no earlier than {low}</source>
   <translation>«{column}» не ранее {low}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” no later than {high}</source>
   <translation>«{column}» не позднее {high}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” at least {low}</source>
   <translation>«{column}» не менее {low}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>“{column}” at most {high}</source>
   <translation>«{column}» не более {high}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>from</source>
   <translation>от</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>contains</source>
   <translation>содержит</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/filter_bar.py" />
   <source>{count} of {total}</source>
   <translation>{count} из {total}</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/model.py" />
   <source>Tick an event to put it into the schedule</source>
   <translation>Отметьте событие, чтобы внести его в расписание</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/schedule_ticks.py" />
   <source>A schedule holds at most {limit} events. Filter the table first.</source>
   <translation>Наибольшее число событий в расписании — {limit}. Сначала отфильтруйте таблицу.</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/view.py" />
   <source>In falling order of “{column}”.</source>
   <translation>По убыванию столбца «{column}».</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/view.py" />
   <source>In rising order of “{column}”.</source>
   <translation>По возрастанию столбца «{column}».</translation>
  </message>
  <message>
   <location filename="../../app/widgets/tables/view.py" />
   <source>Choose columns…</source>
   <translation>Выбрать столбцы…</translation>
  </message>
  <message>
   <location filename="../../app/window/crash.py" />
   <source>An unexpected error occurred: {cause}</source>
   <translation>Произошла непредвиденная ошибка: {cause}</translation>
  </message>
  <message>
   <location filename="../../app/window/crash.py" />
   <source>An unexpected error occurred. Please send the developers the file {path}.</source>
   <translation>Произошла непредвиденная ошибка. Пожалуйста, отправьте разработчикам файл {path}.</translation>
  </message>
  <message>
   <location filename="../../app/window/crash.py" />
   <source>Your inputs are kept, and you can go on.</source>
   <translation>Введённые данные сохранены, можно продолжать работу.</translation>
  </message>
  <message>
   <location filename="../../app/window/crash.py" />
   <source>Help › Report a problem gathers all that the developers need.</source>
   <translation>Всё нужное разработчикам соберёт «Справка › Сообщить о проблеме».</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>Load…</source>
   <translation>Загрузить…</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>Use the original</source>
   <translation>Вернуть исходную</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>To load: {source}</source>
   <translation>Что загружать: {source}</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>Data tables</source>
   <translation>Таблицы данных</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>The program never goes online. Fetch a newer file yourself and load it here; it is used from the next run on.</source>
   <translation>Программа не выходит в сеть. Скачайте свежий файл сами и загрузите его здесь: он будет учтён со следующего расчёта.</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>It has run out. Load a newer one.</source>
   <translation>Срок таблицы истёк. Загрузите более свежую.</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>Reading {file}…</source>
   <translation>Чтение файла {file}…</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>data to {date} (age in days: {days})</source>
   <translation>данные по {date} (возраст, сут: {days})</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>reaches to {date}</source>
   <translation>действует по {date}</translation>
  </message>
  <message>
   <location filename="../../app/window/data_tables.py" />
   <source>loaded by you</source>
   <translation>загружена вами</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>&amp;Edit</source>
   <translation>&amp;Правка</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>Undone: {what}</source>
   <translation>Отменено — {what}</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>Redone: {what}</source>
   <translation>Повторено — {what}</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>&amp;Undo</source>
   <translation>&amp;Отменить</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>&amp;Redo</source>
   <translation>&amp;Повторить</translation>
  </message>
  <message>
   <location filename="../../app/window/edit_menu.py" />
   <source>all inputs</source>
   <translation>все исходные данные</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Vector-M Planner {version}

Planning for satellites with auroral imagers. An independent re-implementation of Vector-M, under the MIT licence.</source>
   <translation>Vector-M Planner {version}

Планирование наблюдений КА с авроральными имаджерами. Независимая реализация программы «Вектор-М», лицензия MIT.</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>The NRLMSIS 2.1 atmosphere and the Hipparcos star catalogue are not for commercial use. Qt and IRBEM are under the LGPL. The terms of all libraries and data:</source>
   <translation>Модель атмосферы NRLMSIS 2.1 и каталог звёзд Hipparcos — только для некоммерческого использования. Qt и IRBEM распространяются под лицензией LGPL. Условия для всех библиотек и данных (по-английски):</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>What did you do, and what happened?</source>
   <translation>Что вы делали и что произошло?</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Report a problem</source>
   <translation>Сообщить о проблеме</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Add the scenario: all that is in the forms, but not the files that it names</source>
   <translation>Добавить сценарий: всё, что введено в формы, без указанных в нём файлов</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Save as…</source>
   <translation>Сохранить как…</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Nothing is sent. Save this text and pass the file to the developers. Passwords and the name of your home folder are left out, and you can delete anything else.</source>
   <translation>Программа ничего не отправляет. Сохраните этот текст и передайте файл разработчикам. Пароли и имя вашей домашней папки скрыты; всё остальное можно удалить вручную.</translation>
  </message>
  <message>
   <location filename="../../app/window/help/dialogs.py" />
   <source>Text</source>
   <translation>Текст</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Open a scenario</source>
   <translation>Открыть сценарий</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Save the scenario</source>
   <translation>Сохранить сценарий</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Region</source>
   <translation>Район</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;File</source>
   <translation>&amp;Файл</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Open…</source>
   <translation>&amp;Открыть…</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Open &amp;recent</source>
   <translation>&amp;Недавние файлы</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Examples</source>
   <translation>&amp;Примеры</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Save</source>
   <translation>&amp;Сохранить</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Save &amp;as…</source>
   <translation>Сохранить &amp;как…</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Export &amp;table…</source>
   <translation>Экспорт &amp;таблицы…</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Quit</source>
   <translation>В&amp;ыход</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Paste an orbit</source>
   <translation>&amp;Вставить орбиту</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Study</source>
   <translation>&amp;Задача</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Run</source>
   <translation>&amp;Рассчитать</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Cancel</source>
   <translation>&amp;Отменить</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Next study</source>
   <translation>&amp;Следующая задача</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Previous study</source>
   <translation>&amp;Предыдущая задача</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Tools</source>
   <translation>С&amp;ервис</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Data tables…</source>
   <translation>&amp;Таблицы данных…</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Help</source>
   <translation>&amp;Справка</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Manual</source>
   <translation>&amp;Руководство</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;First steps</source>
   <translation>Первые &amp;шаги</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;Report a problem…</source>
   <translation>Сообщить о &amp;проблеме…</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>&amp;About</source>
   <translation>&amp;О программе</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>No files yet</source>
   <translation>Файлов пока нет</translation>
  </message>
  <message>
   <location filename="../../app/window/main.py" />
   <source>Scenarios</source>
   <translation>Сценарии</translation>
  </message>
  <message>
   <location filename="../../app/window/manual/viewer.py" />
   <source>Manual</source>
   <translation>Руководство</translation>
  </message>
  <message>
   <location filename="../../app/window/manual/viewer.py" />
   <source>Back</source>
   <translation>Назад</translation>
  </message>
  <message>
   <location filename="../../app/window/manual/viewer.py" />
   <source>Contents</source>
   <translation>Содержание</translation>
  </message>
  <message>
   <location filename="../../app/window/manual/viewer.py" />
   <source>Search</source>
   <translation>Поиск</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>New satellite</source>
   <translation>Новый спутник</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Paste a TLE or another orbit</source>
   <translation>Вставить TLE или другую орбиту</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Satellites from a file…</source>
   <translation>Спутники из файла…</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Satellite from the catalogue</source>
   <translation>Спутник из справочника</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>New station</source>
   <translation>Новая станция</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Stations from a table…</source>
   <translation>Станции из таблицы…</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Station from the catalogue</source>
   <translation>Станция из справочника</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Ready-made region</source>
   <translation>Готовый район</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Band</source>
   <translation>Пояс</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Copy the lines of a TLE or another orbit first.</source>
   <translation>Сначала скопируйте строки TLE или другой орбиты.</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Stations added: {count} of {total}.</source>
   <translation>Добавлено станций: {count} из {total}.</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Duplicate</source>
   <translation>Дублировать</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/actions.py" />
   <source>Save as OEM…</source>
   <translation>В OEM…</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/editor.py" />
   <source>Duplicate, save or remove</source>
   <translation>Дублировать, сохранить или удалить</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/editor.py" />
   <source>Close the editor (Esc)</source>
   <translation>Закрыть редактор (Esc)</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/editor.py" />
   <source>Station</source>
   <translation>Станция</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/panel.py" />
   <source>+ Add</source>
   <translation>+ Добавить</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/panel.py" />
   <source>Add a satellite, a station or a region</source>
   <translation>Добавить спутник, станцию или район</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/panel.py" />
   <source>&amp;Add to the mission</source>
   <translation>&amp;Добавить в миссию</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/panel.py" />
   <source>Mission</source>
   <translation>Миссия</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/panel.py" />
   <source>Added: {names}. Ctrl+Z takes that back.</source>
   <translation>Добавлено: {names}. Отменить — Ctrl+Z.</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/tree.py" />
   <source>Models</source>
   <translation>Модели</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/tree.py" />
   <source>The imager's field of view</source>
   <translation>Поле зрения имаджера</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/tree.py" />
   <source>Tick all</source>
   <translation>Отметить все</translation>
  </message>
  <message>
   <location filename="../../app/window/mission/tree.py" />
   <source>Untick all</source>
   <translation>Снять все отметки</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Ti&amp;me</source>
   <translation>Вре&amp;мя</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Previous event</source>
   <translation>Предыдущее событие</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Step back</source>
   <translation>Шаг назад</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Play or pause</source>
   <translation>Пуск или пауза</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Step forward</source>
   <translation>Шаг вперёд</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Next event</source>
   <translation>Следующее событие</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Speed. A step is one second of play</source>
   <translation>Скорость. Шаг равен одной секунде воспроизведения</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Speed</source>
   <translation>Модуль скорости</translation>
  </message>
  <message>
   <location filename="../../app/window/time/bar.py" />
   <source>Backwards</source>
   <translation>В обратную сторону</translation>
  </message>
  <message>
   <location filename="../../app/window/time/strip.py" />
   <source>Drag to move the time. The wheel zooms, and a double click shows all.</source>
   <translation>Тяните, чтобы двигать время. Колесо меняет масштаб, двойной щелчок показывает всё.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Your work is not being saved. {why}</source>
   <translation>Ваша работа не сохраняется. {why}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>What can I do?</source>
   <translation>Что делать?</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Sign in again</source>
   <translation>Войти заново</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>As a viewer you can open and export saved runs. Your changes are not kept.</source>
   <translation>Как наблюдатель вы можете открывать и экспортировать сохранённые расчёты. Ваши изменения не сохраняются.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Saved runs…</source>
   <translation>Архив расчётов…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>This workspace is temporary. Its profiles and runs are gone when you quit.</source>
   <translation>Эта база данных временная. После выхода её профили и расчёты пропадут.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Back up…</source>
   <translation>Резервная копия…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>All changes…</source>
   <translation>Все изменения…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Go back</source>
   <translation>Вернуться</translation>
  </message>
  <message>
   <location filename="../../app/workspace/banner.py" />
   <source>Close</source>
   <translation>Закрыть</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Shared with all users</source>
   <translation>Общая для всех пользователей</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Only an administrator may change this. A planner can copy it.</source>
   <translation>Изменить это может только администратор. Планировщик может сделать копию.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>A form takes a copy of an entry, so editing one changes no profile or run.</source>
   <translation>Форма берёт копию записи, поэтому правка записи не меняет ни профилей, ни расчётов.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Catalogues</source>
   <translation>Справочники</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Edit…</source>
   <translation>Изменить…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>View…</source>
   <translation>Просмотреть…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>New…</source>
   <translation>Создать…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Copy…</source>
   <translation>Копировать…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>From the form</source>
   <translation>Из формы</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Delete…</source>
   <translation>Удалить…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Shared</source>
   <translation>Общая</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Mine</source>
   <translation>Моя</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Whose</source>
   <translation>Чья</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Values</source>
   <translation>Значения</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Other name</source>
   <translation>Другое название</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Source of the place</source>
   <translation>Источник координат</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Delete</source>
   <translation>Удалить</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Delete the entry “{name}”?</source>
   <translation>Удалить запись «{name}»?</translation>
  </message>
  <message>
   <location filename="../../app/workspace/catalogues.py" />
   <source>Nothing of this kind is entered</source>
   <translation>Ничего такого не введено</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Workspace</source>
   <translation>&amp;База данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Run the study first.</source>
   <translation>Сначала выполните расчёт.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Saving the run</source>
   <translation>Сохранение расчёта</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>The run is saved as “{name}”.</source>
   <translation>Расчёт сохранён как «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Save run</source>
   <translation>Сохранить расчёт</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Back up the workspace</source>
   <translation>Резервная копия базы данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Backing up</source>
   <translation>Резервное копирование</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Save run…</source>
   <translation>&amp;Сохранить расчёт…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Saved &amp;runs…</source>
   <translation>&amp;Архив расчётов…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Profiles…</source>
   <translation>&amp;Профили…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Catalogues…</source>
   <translation>Справо&amp;чники…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Se&amp;ttings…</source>
   <translation>&amp;Настройки…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Reset the window &amp;layout</source>
   <translation>Сбросить расположение &amp;окна</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>{name} ({role})</source>
   <translation>{name} ({role})</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Pass&amp;word…</source>
   <translation>Паро&amp;ль…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Sign &amp;out</source>
   <translation>В&amp;ыйти из учётной записи</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Users…</source>
   <translation>Пользова&amp;тели…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Action log…</source>
   <translation>&amp;Журнал действий…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>&amp;Back up…</source>
   <translation>Создать резервную &amp;копию…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>R&amp;estore a backup…</source>
   <translation>&amp;Восстановить из копии…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Open a&amp;nother workspace…</source>
   <translation>Открыть &amp;другую базу данных…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>W&amp;here is the workspace?</source>
   <translation>&amp;Где лежит база данных?</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>“{name}”, saved by {author} on {time} with version {version}.</source>
   <translation>«{name}»: автор {author}, сохранён {time}, версия {version}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>The backup is restored.</source>
   <translation>Резервная копия восстановлена.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>The backup is restored. What it replaced is kept as {path}.</source>
   <translation>Резервная копия восстановлена. Прежняя база сохранена как {path}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Restoring the backup</source>
   <translation>Восстановление из резервной копии</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Replace all users, profiles, catalogues and saved runs with those in {file}? The present workspace is backed up first.</source>
   <translation>Заменить всех пользователей, профили, справочники и сохранённые расчёты на те, что в файле {file}? Сначала будет сделана резервная копия текущей базы.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Restore</source>
   <translation>Восстановить</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>Workspace</source>
   <translation>База данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/commands.py" />
   <source>It is temporary.</source>
   <translation>Она временная.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>Comparison of runs</source>
   <translation>Сравнение расчётов</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>min</source>
   <translation>мин</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>Pair events within</source>
   <translation>Сопоставлять события в пределах</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>Inputs that differ: {count}.</source>
   <translation>Различий в данных: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>{side}: {name}</source>
   <translation>{side}: {name}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/comparison.py" />
   <source>Events in both: {both}; only in A: {a}; only in B: {b}.</source>
   <translation>Событий в обоих: {both}; только в A: {a}; только в B: {b}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/keeper.py" />
   <source>“{study}” has finished. Its result is in the profile “{name}”.</source>
   <translation>Расчёт «{study}» завершён. Результат — в профиле «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/keeper.py" />
   <source>“{study}” finished after you left “{name}”. Its result is not kept.</source>
   <translation>Расчёт «{study}» завершился, когда вы уже закрыли «{name}». Результат не сохранён.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/keeper.py" />
   <source>The result of “{study}” is not kept for the next start. {why}</source>
   <translation>Результат расчёта «{study}» не сохранён до следующего запуска. {why}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/lists.py" />
   <source>Nothing matches the search.</source>
   <translation>Ничего не найдено.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>Action log</source>
   <translation>Журнал действий</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>All users</source>
   <translation>Все пользователи</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>All actions</source>
   <translation>Все действия</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>From the date</source>
   <translation>С даты</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>To the date</source>
   <translation>По дату</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>Export…</source>
   <translation>Экспорт…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/log.py" />
   <source>The newest {count} lines are shown. An export holds all.</source>
   <translation>Показаны только последние строки: {count}. В экспорт попадут все.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/login.py" />
   <source>My plan</source>
   <translation>Мой план</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>As entered</source>
   <translation>Как было введено</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>As in the run</source>
   <translation>Как в расчёте</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>The open profile is “{name}”.</source>
   <translation>Открыт профиль «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>Your first change will start a profile “{name}”.</source>
   <translation>Первое изменение создаст профиль «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>The profile “{name}” is as you left it.</source>
   <translation>Профиль «{name}» остался без изменений.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>“{run}” has the inputs that were in the forms.</source>
   <translation>Исходные данные расчёта «{run}» совпадают с теми, что были в формах.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>and {count} more</source>
   <translation>и ещё {count}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>“{run}” has changed the inputs. {changes}.</source>
   <translation>Расчёт «{run}» заменил исходные данные. {changes}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>Input</source>
   <translation>Параметр</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>It was</source>
   <translation>Было</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>It is now</source>
   <translation>Стало</translation>
  </message>
  <message>
   <location filename="../../app/workspace/news.py" />
   <source>Inputs that differ</source>
   <translation>Различия в данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>All profiles…</source>
   <translation>Все профили…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>What you enter is kept in the profile “{name}”.</source>
   <translation>Введённое сохраняется в профиле «{name}».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>A profile holds everything entered on all pages. It is saved as you type.</source>
   <translation>Профиль хранит всё, что введено на всех страницах. Он сохраняется по мере ввода.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Profiles</source>
   <translation>Профили</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>There are no profiles yet.</source>
   <translation>Профилей пока нет.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Open</source>
   <translation>Открыть</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Rename…</source>
   <translation>Переименовать…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Import…</source>
   <translation>Импорт…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>In use</source>
   <translation>Текущий</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Owner</source>
   <translation>Владелец</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Changed</source>
   <translation>Изменён</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>It starts from the published experiment.</source>
   <translation>Он начинается с опубликованного эксперимента.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>New profile</source>
   <translation>Новый профиль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Copy the profile</source>
   <translation>Копировать профиль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Rename the profile</source>
   <translation>Переименовать профиль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/profiles.py" />
   <source>Delete the profile “{name}”? Saved runs stay.</source>
   <translation>Удалить профиль «{name}»? Сохранённые расчёты останутся.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/program.py" />
   <source>{path} was empty, so a new workspace has been started in it. If it held your work, choose Workspace › Restore a backup.</source>
   <translation>Файл {path} оказался пустым, и в нём создана новая база. Если в нём была ваша работа, выберите «База данных › Восстановить из копии».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/prompts.py" />
   <source>Workspaces</source>
   <translation>Базы данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/prompts.py" />
   <source>Choose a workspace, or name a new one</source>
   <translation>Выберите базу данных или задайте имя новой</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>The workspace cannot be opened</source>
   <translation>Не удаётся открыть базу данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Quit</source>
   <translation>Выйти</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Rescue</source>
   <translation>Извлечь данные</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Copy all that can still be read to a new file.</source>
   <translation>Скопировать в новый файл всё, что ещё читается.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Begin an empty workspace. The damaged file is kept under another name.</source>
   <translation>Создать пустую базу. Повреждённый файл сохранится под другим именем.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Begin an empty workspace. The backups stay as they are.</source>
   <translation>Создать пустую базу. Резервные копии останутся нетронутыми.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Try again</source>
   <translation>Повторить</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Once the cause is removed.</source>
   <translation>Когда причина устранена.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Work on a copy</source>
   <translation>Работать с копией</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>See all that is saved. Changes last until you quit, unless you back them up.</source>
   <translation>Всё сохранённое доступно. Изменения пропадут при выходе, если не сделать резервную копию.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Choose another file…</source>
   <translation>Выбрать другой файл…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Open or create a workspace elsewhere.</source>
   <translation>Открыть или создать базу данных в другом месте.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Go on without it</source>
   <translation>Продолжить без неё</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Run studies and export files in an empty, temporary workspace.</source>
   <translation>Считать и экспортировать в пустой временной базе.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>It was made on {time} UTC.</source>
   <translation>Она создана {time} UTC.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Restore the latest backup</source>
   <translation>Восстановить последнюю копию</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Restore a backup…</source>
   <translation>Восстановить из копии…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Put a backup in the file's place.</source>
   <translation>Заменить файл резервной копией.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Start anew</source>
   <translation>Начать заново</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Opening the workspace</source>
   <translation>Открытие базы данных</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Profiles rescued: {profiles}. Saved runs rescued: {runs}. The damaged file is kept as {path}.</source>
   <translation>Извлечено профилей: {profiles}, расчётов: {runs}. Повреждённый файл сохранён как {path}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Reading the damaged file</source>
   <translation>Чтение повреждённого файла</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>The damaged file is kept as {path}.</source>
   <translation>Повреждённый файл сохранён как {path}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/recovery.py" />
   <source>Choose a backup</source>
   <translation>Выберите резервную копию</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>To compare two runs, choose one and then the other with Ctrl held down.</source>
   <translation>Чтобы сравнить два расчёта, выберите один, затем другой с нажатой клавишей Ctrl.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Saved runs</source>
   <translation>Архив расчётов</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>No run is saved yet. After a run, press “Save run” above its result.</source>
   <translation>Сохранённых расчётов пока нет. После расчёта нажмите «Сохранить расчёт» над результатом.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Compare</source>
   <translation>Сравнить</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Versions</source>
   <translation>Версии</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Study</source>
   <translation>Задача</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Saved</source>
   <translation>Сохранён</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Rows</source>
   <translation>Строки</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Size</source>
   <translation>Размер</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>MB</source>
   <translation>МБ</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Opening the run</source>
   <translation>Открытие расчёта</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Versions of the program and the models</source>
   <translation>Версии программы и моделей</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Rename the run</source>
   <translation>Переименовать расчёт</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Delete the saved run “{name}”?</source>
   <translation>Удалить сохранённый расчёт «{name}»?</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Delete the chosen runs? Their number is {count}.</source>
   <translation>Удалить выбранные расчёты? Их число: {count}.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/runs.py" />
   <source>Deleting</source>
   <translation>Удаление</translation>
  </message>
  <message>
   <location filename="../../app/workspace/settings.py" />
   <source>Type a city, MSK, or an offset such as UTC+7</source>
   <translation>Введите город (латиницей), МСК или смещение, например UTC+7</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Reads and exports</source>
   <translation>Смотрит и экспортирует</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Also runs and saves</source>
   <translation>Также считает и сохраняет</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Also manages users, shared catalogues and backups</source>
   <translation>Также ведёт пользователей, справочники и копии</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>User</source>
   <translation>Пользователь</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Password</source>
   <translation>Пароль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Sign in to Vector-M Planner</source>
   <translation>Вход в Vector-M Planner</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Sign in</source>
   <translation>Войти</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Characters: at least {n}</source>
   <translation>Символов: не меньше {n}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>New password</source>
   <translation>Новый пароль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Once more</source>
   <translation>Ещё раз</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>The two passwords differ.</source>
   <translation>Пароли не совпадают.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Current password</source>
   <translation>Текущий пароль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>With a password set, the program asks for it at every start.</source>
   <translation>Если пароль задан, программа спрашивает его при каждом запуске.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Leave the new password empty to start without signing in.</source>
   <translation>Оставьте новый пароль пустым, чтобы запускать программу без входа.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Password of {name}</source>
   <translation>Пароль пользователя {name}</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Roles keep colleagues from mistakes. They do not protect the file from someone who can read it on the disk.</source>
   <translation>Роли уберегают коллег от ошибок. Они не защищают файл от того, кто может прочитать его с диска.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Users</source>
   <translation>Пользователи</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Add…</source>
   <translation>Добавить…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Change…</source>
   <translation>Изменить…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Password…</source>
   <translation>Пароль…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Remove…</source>
   <translation>Удалить…</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Role</source>
   <translation>Роль</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Rights</source>
   <translation>Права</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Set your own password first, or anyone could sign in as you.</source>
   <translation>Сначала задайте свой пароль, иначе кто угодно сможет войти под вашим именем.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Add a user</source>
   <translation>Добавить пользователя</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Change a user</source>
   <translation>Изменить пользователя</translation>
  </message>
  <message>
   <location filename="../../app/workspace/users.py" />
   <source>Remove {name}? Their saved runs stay, and their profiles and catalogue entries become yours.</source>
   <translation>Удалить пользователя {name}? Его расчёты останутся, а профили и записи справочников станут вашими.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/window.py" />
   <source>The settings will apply when the work in progress ends.</source>
   <translation>Настройки вступят в силу, когда закончится текущий расчёт.</translation>
  </message>
  <message>
   <location filename="../../app/workspace/window.py" />
   <source>Your latest changes are not saved. {why}

To keep them, cancel and use File › Save as.</source>
   <translation>Последние изменения не сохранены. {why}

Чтобы не потерять их, нажмите «Отмена» и выберите «Файл › Сохранить как».</translation>
  </message>
  <message>
   <location filename="../../app/workspace/window.py" />
   <source>Discard the changes</source>
   <translation>Отбросить изменения</translation>
  </message>
  <message>
   <location filename="../../app/workspace/window.py" />
   <source>Another copy of the program has changed or deleted this profile. Your changes are kept in the profile “{name}”.</source>
   <translation>Другая копия программы изменила или удалила этот профиль. Ваши изменения сохранены в профиле «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>By overlay the signal is missing, or outside the relation's range.</source>
   <translation>При наложении сигнала нет или он вне диапазона модели.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>The signal is too weak, saturated, or no brighter than the airglow.</source>
   <translation>Сигнал слишком слаб, насыщен или не ярче свечения ночного неба.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>The energy is below the relation's {limit:g} keV.</source>
   <translation>Энергия ниже границы модели, {limit:g} кэВ.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>The energy is above the relation's {limit:g} keV.</source>
   <translation>Энергия выше границы модели, {limit:g} кэВ.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>The flux is below the relation's {limit:g} mW/m².</source>
   <translation>Поток ниже границы модели, {limit:g} мВт/м².</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>The flux is above the relation's {limit:g} mW/m².</source>
   <translation>Поток выше границы модели, {limit:g} мВт/м².</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/inversion.py" />
   <source>Electrons this soft have their density's peak above the E region.</source>
   <translation>При столь мягких электронах максимум концентрации лежит выше области E.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>{quantity}: {error}</source>
   <translation>{quantity}: {error}</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>uncertainty from noise</source>
   <translation>погрешность от шума</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>uncertainty of the relation</source>
   <translation>погрешность модели</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>error of an overlay</source>
   <translation>ошибка наложения</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Characteristic energy</source>
   <translation>Характерная энергия</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>keV</source>
   <translation>кэВ</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Mean energy</source>
   <translation>Средняя энергия</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Energy flux</source>
   <translation>Поток энергии</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>mW/m²</source>
   <translation>мВт/м²</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Pedersen conductance</source>
   <translation>Проводимость Педерсена</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>siemens</source>
   <translation>См</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Hall conductance</source>
   <translation>Проводимость Холла</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Peak electron density</source>
   <translation>Концентрация в максимуме</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>cm⁻³</source>
   <translation>см⁻³</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/quantities.py" />
   <source>Height of the density's peak</source>
   <translation>Высота максимума</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>It is taken off. Type 0 if the image is free of it already</source>
   <translation>Свечение ночного неба вычитается. Введите 0, если оно уже вычтено</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>R</source>
   <translation>Рл</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Relation</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>From brightness to energy and flux. The built-in one holds for 0.3 to 10 keV</source>
   <translation>Связь яркости с энергией и потоком. Встроенная годится для 0,3–10 кэВ</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Built in</source>
   <translation>Встроенная</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>From my table</source>
   <translation>Из моей таблицы</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Find no energy</source>
   <translation>Не находить энергию</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Table</source>
   <translation>Таблица</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Columns: E0 in keV, Q in mW/m², and rayleighs under I630.0, I427.8 and so on</source>
   <translation>Столбцы: E0 в кэВ, Q в мВт/м² и рэлеи под заголовками I630.0, I427.8 и т. д.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Airglow, 630.0 nm</source>
   <translation>Фон неба, 630,0 нм</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Airglow, 557.7 nm</source>
   <translation>Фон неба, 557,7 нм</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Heights follow the energy</source>
   <translation>Высоты по энергии</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>The layers of 557.7 and 427.8 nm move to suit the energy of the bright aurora</source>
   <translation>Слои 557,7 и 427,8 нм сдвигаются в соответствии с энергией яркого сияния</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>Uncertainty of the atmosphere</source>
   <translation>Погрешность атмосферы</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/settings.py" />
   <source>How far the air of that night may move the ratio of the lines</source>
   <translation>Насколько атмосфера той ночи может изменить отношение линий</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/tabled.py" />
   <source>{cause} This pair is left out.</source>
   <translation>{cause} Эта пара не используется.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/tabled.py" />
   <source>The table does not fix the energy: {key:.1f} over {line:.1f} nm changes more with the flux than with the energy.</source>
   <translation>Таблица не определяет энергию: отношение линий {key:.1f} и {line:.1f} нм зависит от потока сильнее, чем от энергии.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/tabled.py" />
   <source>The table does not fix the energy: {key:.1f} over {line:.1f} nm stays level or turns back between {low:g} and {high:g} keV.</source>
   <translation>Таблица не определяет энергию: отношение линий {key:.1f} и {line:.1f} нм постоянно или меняет ход между {low:g} и {high:g} кэВ.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/energy/tabled.py" />
   <source>The table does not fix the flux: at {energy:g} keV, {line:.1f} nm does not grow with it. Give the whole brightness, not that for a unit of flux.</source>
   <translation>Таблица не определяет поток: при {energy:g} кэВ яркость {line:.1f} нм с ним не растёт. Задайте полную яркость, а не на единицу потока.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>The views share too little of the sky at these heights.</source>
   <translation>На этих высотах общее поле зрения слишком мало.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>The views look from nearly one direction: there is no baseline.</source>
   <translation>Ракурсы почти совпадают: нет базы.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>The frames show nothing in common at any of these heights.</source>
   <translation>Ни на одной из этих высот у кадров нет ничего общего.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>The baseline runs along the arc, so all heights fit alike.</source>
   <translation>База направлена вдоль дуги, поэтому все высоты подходят одинаково.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>The best fit lies at an end of the heights that can be tried, and may be false.</source>
   <translation>Лучшее совпадение приходится на край доступных высот и может быть ложным.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>Other heights fit nearly as well.</source>
   <translation>Другие высоты подходят почти так же хорошо.</translation>
  </message>
  <message>
   <location filename="../../core/aurora/stereo/height.py" />
   <source>This part holds no aurora, or only a faint one.</source>
   <translation>На этом участке сияния нет или оно слабое.</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Blue</source>
   <translation>Синий</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Orange</source>
   <translation>Оранжевый</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Purple</source>
   <translation>Пурпурный</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Sky blue</source>
   <translation>Голубой</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Red</source>
   <translation>Красный</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Yellow</source>
   <translation>Жёлтый</translation>
  </message>
  <message>
   <location filename="../../core/base/colours.py" />
   <source>Brown</source>
   <translation>Коричневый</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{file} holds several files: {names}. Unpack the one that is needed.</source>
   <translation>В {file} несколько файлов: {names}. Распакуйте нужный.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{path} is not a file.</source>
   <translation>{path} — не файл.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{path} is over the limit of {limit:g} MB.</source>
   <translation>Файл {path} больше предела в {limit:g} МБ.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>There is no file {path}.</source>
   <translation>Нет файла {path}.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>Cannot read {path}: {cause}.</source>
   <translation>Не удаётся прочитать {path}: {cause}.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{path} is open in another program. Close it there.</source>
   <translation>Файл {path} открыт в другой программе. Закройте его там.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>There is no folder {path}.</source>
   <translation>Нет папки {path}.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{path} is read-only.</source>
   <translation>Файл {path} доступен только для чтения.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>{path} is open in another program, such as Excel. Close it there, or choose another name.</source>
   <translation>Файл {path} открыт в другой программе, например в Excel. Закройте его там или выберите другое имя.</translation>
  </message>
  <message>
   <location filename="../../core/base/files.py" />
   <source>Cannot write {path}: {cause}.</source>
   <translation>Не удаётся записать {path}: {cause}.</translation>
  </message>
  <message>
   <location filename="../../core/base/heights.py" />
   <source>{name} at {height:g} km</source>
   <translation>{name} на {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/base/heights.py" />
   <source>“{name}” is listed twice.</source>
   <translation>«{name}» указано дважды.</translation>
  </message>
  <message>
   <location filename="../../core/base/heights.py" />
   <source>For example 100; 150; 270. They take the place of the single height</source>
   <translation>Например, 100; 150; 270. Они заменяют одиночную высоту</translation>
  </message>
  <message>
   <location filename="../../core/base/heights.py" />
   <source>Several heights</source>
   <translation>Несколько высот</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Say which to use: {options}.</source>
   <translation>Укажите, что использовать: {options}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A file name is needed.</source>
   <translation>Нужно имя файла.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A value is needed.</source>
   <translation>Нужно значение.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A number is needed.</source>
   <translation>Нужно число.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>“{name}” is not known. Did you mean “{other}”?</source>
   <translation>Имя «{name}» неизвестно. Может быть, «{other}»?</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>“{name}” is not known. Known names include: {names}.</source>
   <translation>Имя «{name}» неизвестно. Среди известных: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>The number must be finite.</source>
   <translation>Число должно быть конечным.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be greater than {limit:g}.</source>
   <translation>Должно быть больше {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be at least {limit:g}.</source>
   <translation>Должно быть не меньше {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be less than {limit:g}.</source>
   <translation>Должно быть меньше {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be at most {limit:g}.</source>
   <translation>Должно быть не больше {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Too few entries: at least {limit}.</source>
   <translation>Слишком мало элементов: нужно не меньше {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Too long: at most {limit}.</source>
   <translation>Слишком длинно: не больше {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be one of: {options}.</source>
   <translation>Допустимые значения: {options}.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A whole number is needed.</source>
   <translation>Нужно целое число.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Must be true or false.</source>
   <translation>Нужно true или false.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>Text in quotes is needed.</source>
   <translation>Нужен текст в кавычках.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A list is needed.</source>
   <translation>Нужен список.</translation>
  </message>
  <message>
   <location filename="../../core/base/model.py" />
   <source>A table of keys and values is needed.</source>
   <translation>Нужна таблица ключей и значений.</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>Unpacked, it is over the limit of {limit:g} MB.</source>
   <translation>После распаковки файл больше предела в {limit:g} МБ.</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>{file}: {text}</source>
   <translation>{file}: {text}</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>The packed file is cut short or damaged, or has a password.</source>
   <translation>Архив обрезан, повреждён или защищён паролем.</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>The file is empty.</source>
   <translation>Файл пуст.</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>It is packed by a rare method. Unpack it first.</source>
   <translation>Архив сжат редким методом. Сначала распакуйте его.</translation>
  </message>
  <message>
   <location filename="../../core/base/packing.py" />
   <source>It holds more than {limit} files.</source>
   <translation>Файлов в архиве больше, чем {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/base/table.py" />
   <source>Not defined here.</source>
   <translation>Здесь не определено.</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>km/s</source>
   <translation>км/с</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>m/s</source>
   <translation>м/с</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>m²/kg</source>
   <translation>м²/кг</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>kg/m³</source>
   <translation>кг/м³</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>km²</source>
   <translation>км²</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>m²</source>
   <translation>м²</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>nm</source>
   <translation>нм</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>m</source>
   <translation>м</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>days</source>
   <translation>сут</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>h</source>
   <translation>ч</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>s</source>
   <translation>с</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>kg</source>
   <translation>кг</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>nPa</source>
   <translation>нПа</translation>
  </message>
  <message>
   <location filename="../../core/base/units.py" />
   <source>px</source>
   <translation>пикс.</translation>
  </message>
  <message>
   <location filename="../../core/earth/named_frames.py" />
   <source>The frame “{name}” cannot be used. These can: {known}.</source>
   <translation>Система координат «{name}» не поддерживается. Можно использовать: {known}.</translation>
  </message>
  <message>
   <location filename="../../core/earth/orientation.py" />
   <source>The Earth-orientation table ends on {date}. Its last values are used after that, which can shift longitudes by a few hundred metres.</source>
   <translation>Таблица параметров вращения Земли кончается {date}. Далее взяты её последние значения, поэтому долготы могут сместиться на несколько сотен метров.</translation>
  </message>
  <message>
   <location filename="../../core/earth/orientation.py" />
   <source>The Earth-orientation table starts on {date}. Before that UT1 is taken as UTC.</source>
   <translation>Таблица параметров вращения Земли начинается {date}. До этой даты UT1 принято равным UTC.</translation>
  </message>
  <message>
   <location filename="../../core/earth/scales.py" />
   <source>The time scale “{scale}” cannot be used. These can: {known}.</source>
   <translation>Шкала времени «{scale}» не поддерживается. Можно использовать: {known}.</translation>
  </message>
  <message>
   <location filename="../../core/earth/space_weather.py" />
   <source>Solar activity is recorded until {date}. After that the air's density rests on a forecast, and may be wrong by half or more.</source>
   <translation>Наблюдения солнечной активности есть до {date}. Дальше плотность воздуха опирается на прогноз и может отличаться в полтора раза и более.</translation>
  </message>
  <message>
   <location filename="../../core/earth/space_weather.py" />
   <source>The table of solar activity covers {first} to {last}. Outside it the nearest 11 years are repeated.</source>
   <translation>Таблица солнечной активности охватывает период с {first} по {last}. За его пределами повторяются ближайшие 11 лет.</translation>
  </message>
  <message>
   <location filename="../../core/earth/time.py" />
   <source>The date must lie between {first} and {last}, the range of the ephemeris DE421.</source>
   <translation>Дата должна быть между {first} и {last}: это пределы эфемериды DE421.</translation>
  </message>
  <message>
   <location filename="../../core/earth/time.py" />
   <source>A date and time are needed, such as 2025-09-18T00:00:00Z.</source>
   <translation>Нужны дата и время, например 2025-09-18T00:00:00Z.</translation>
  </message>
  <message>
   <location filename="../../core/earth/time.py" />
   <source>The time needs a zone: write 2025-09-18T00:00:00Z for UTC.</source>
   <translation>Укажите часовой пояс: для UTC пишите 2025-09-18T00:00:00Z.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>The file has its own frame, so {frame} is not used.</source>
   <translation>Система координат задана в самом файле, поэтому {frame} не используется.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>The body turns by {angle:.0f}° between two rows after {time}. It is taken to turn evenly, the shorter way.</source>
   <translation>Между двумя строками после {time} аппарат поворачивается на {angle:.0f}°. Поворот считается равномерным, по кратчайшему пути.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file} holds no attitude message (AEM).</source>
   <translation>В файле {file} нет сообщения об ориентации (AEM).</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file} holds the attitudes of several bodies: {names}. Keep one of them.</source>
   <translation>В {file} задана ориентация нескольких тел: {names}. Оставьте одно.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file}: the body is taken to turn evenly between rows. The file's rates and its method of interpolation are not used.</source>
   <translation>{file}: поворот между строками считается равномерным. Угловые скорости и метод интерполяции из файла не используются.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file} needs the columns roll_deg, pitch_deg and yaw_deg, or qw, qx, qy and qz.</source>
   <translation>В файле {file} нужны столбцы roll_deg, pitch_deg и yaw_deg либо qw, qx, qy и qz.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file}: row {row} has an empty cell.</source>
   <translation>{file}: в строке {row} есть пустая ячейка.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>{file}: the quaternions are used, not the angles.</source>
   <translation>{file}: используются кватернионы, а не углы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>“{text}” is not a sequence of three axes.</source>
   <translation>«{text}» — не последовательность трёх осей.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>Attitude of the type {kind} cannot be used; quaternions and angles can.</source>
   <translation>Ориентация типа {kind} не поддерживается; нужны кватернионы или углы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/attitude.py" />
   <source>One of the two frames must be the body's, such as SC_BODY_1.</source>
   <translation>Одна из двух систем координат должна быть связанной, например SC_BODY_1.</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>The table needs the rayleighs of two channels at least. Head them {names}.</source>
   <translation>В таблице нужны рэлеи хотя бы для двух каналов. Озаглавьте столбцы: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>A value above 0 is needed.</source>
   <translation>Нужно значение больше 0.</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>The table does not fix the energy: it has only one.</source>
   <translation>Таблица не определяет энергию: в ней только одно её значение.</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>The brightness is taken to be for {flux:g} mW/m², and proportional to the flux.</source>
   <translation>Принято, что яркость дана для {flux:g} мВт/м² и пропорциональна потоку.</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>The table needs every flux at every energy, but has no row for {energy:g} keV and {flux:g} mW/m².</source>
   <translation>В таблице нужны все потоки при каждой энергии, но нет строки для {energy:g} кэВ и {flux:g} мВт/м².</translation>
  </message>
  <message>
   <location filename="../../core/formats/brightness.py" />
   <source>An earlier row has this energy and flux.</source>
   <translation>Такие энергия и поток уже есть в строке выше.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>The {kind} has no {key}.</source>
   <translation>В {kind} нет {key}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>{key} has no bearing on the frame {name}.</source>
   <translation>{key} не влияет на систему координат {name}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>A segment of the {kind} has no data.</source>
   <translation>В одном из сегментов {kind} нет данных.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>The line for {time} needs {count} numbers.</source>
   <translation>В строке для {time} должно быть чисел: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>{place}: the unit is “{given}”, not {unit}.</source>
   <translation>{place}: указана единица «{given}», а нужна {unit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>{key} is given twice, with different values.</source>
   <translation>Ключ {key} задан дважды с разными значениями.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>The XML cannot be read: {cause}.</source>
   <translation>XML не читается: {cause}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>{place}: “{text}” is not a number.</source>
   <translation>{place}: «{text}» — не число.</translation>
  </message>
  <message>
   <location filename="../../core/formats/ccsds.py" />
   <source>“{text}” is not a time such as 2025-09-18T12:00:00.</source>
   <translation>«{text}» — не время вида 2025-09-18T12:00:00.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” is not a number.</source>
   <translation>«{text}» — не число.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>A latitude lies between -90 and 90, not at {value:g}.</source>
   <translation>Широта должна быть от -90 до 90, а не {value:g}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>A longitude lies between -180 and 360, not at {value:g}.</source>
   <translation>Долгота должна быть от -180 до 360, а не {value:g}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” is not a time zone. Write UTC, MSK or UTC+3.</source>
   <translation>«{text}» — не часовой пояс. Пишите UTC, МСК или UTC+3.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” reads as a range of times. Give one time, and write a zone as UTC-5.</source>
   <translation>«{text}» похоже на интервал. Укажите один момент, а пояс пишите как UTC-5.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>Write the year of “{text}” in full.</source>
   <translation>В «{text}» напишите год полностью.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” is not a date and time such as 2025-09-21 14:30 or 21.09.2025 14:30.</source>
   <translation>«{text}» — не дата и время вида 2025-09-21 14:30 или 21.09.2025 14:30.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” has a zone but no time.</source>
   <translation>В «{text}» есть часовой пояс, но нет времени.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>There is no such date or time as “{text}”.</source>
   <translation>Такой даты или времени не бывает: «{text}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>The clocks were changed around {time}. Give this time in UTC.</source>
   <translation>Около {time} переводили часы. Укажите это время в UTC.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” is not an angle such as 67.568 or 67°34′04″ N.</source>
   <translation>«{text}» — не угол вида 67,568 или 67°34′04″ с.ш.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>In “{text}”, minutes and seconds must be under 60, and only the last part may have a fraction.</source>
   <translation>В «{text}» минуты и секунды должны быть меньше 60, а дробной может быть только последняя часть.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” has both a sign and a hemisphere.</source>
   <translation>В «{text}» указаны и знак, и полушарие.</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>“{text}” mixes up latitude (N, S) and longitude (E, W).</source>
   <translation>В «{text}» перепутаны широта (с.ш., ю.ш.) и долгота (в.д., з.д.).</translation>
  </message>
  <message>
   <location filename="../../core/formats/cells.py" />
   <source>In “{text}” either number may be the month. Write 2025-09-21 or 21.09.2025.</source>
   <translation>В «{text}» месяцем может быть любое из двух чисел. Пишите 2025-09-21 или 21.09.2025.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/colour.py" />
   <source>The pixel lies outside the image.</source>
   <translation>Пиксель лежит вне изображения.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/colour.py" />
   <source>The line crosses almost no colours. Lay it along the bar.</source>
   <translation>Линия почти не пересекает цветов. Проведите её вдоль шкалы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/header.py" />
   <source>The header's time is in {scale}, and was taken as UTC.</source>
   <translation>Время в заголовке задано в шкале {scale} и принято за UTC.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/header.py" />
   <source>The header's time names no zone, and was taken as UTC.</source>
   <translation>У времени в заголовке нет часового пояса, оно принято за UTC.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/listing.py" />
   <source>There are no image files in {path}.</source>
   <translation>В {path} нет файлов изображений.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>The file holds several images. Only the first was read.</source>
   <translation>В файле несколько изображений. Прочитано только первое.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>The file is cut short or damaged.</source>
   <translation>Файл обрезан или повреждён.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>A packed CDF cannot be read. Unpack it first.</source>
   <translation>Упакованный файл CDF прочитать нельзя. Сначала распакуйте его.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>Only HDF5, CDF and FITS files have data sets.</source>
   <translation>Наборы данных есть только в файлах HDF5, CDF и FITS.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>This MATLAB file is of an older kind. Save it with -v7.3.</source>
   <translation>Это файл MATLAB старого формата. Сохраните его с ключом -v7.3.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/reader.py" />
   <source>This is no FITS, PNG, TIFF, JPEG, PGM, CDF, HDF5 or NumPy (.npy) file.</source>
   <translation>Это не файл FITS, PNG, TIFF, JPEG, PGM, CDF, HDF5 или NumPy (.npy).</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/series.py" />
   <source>{file}, frame {number}</source>
   <translation>{file}, кадр {number}</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/skymap.py" />
   <source>{file} is no IDL save file (.sav).</source>
   <translation>{file} не является файлом IDL (.sav).</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/skymap.py" />
   <source>{file} is no skymap: it lacks FULL_AZIMUTH or FULL_ELEVATION.</source>
   <translation>{file} не является калибровкой skymap: в нём нет FULL_AZIMUTH или FULL_ELEVATION.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/fits.py" />
   <source>It is cut short or damaged after frame {number}.</source>
   <translation>Файл оборван или повреждён после кадра {number}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/npy.py" />
   <source>The array must hold real numbers.</source>
   <translation>Массив должен содержать вещественные числа.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/pictures.py" />
   <source>The image is over the limit of {limit:g} million pixels.</source>
   <translation>Изображение больше предела в {limit:g} млн пикселей.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/pictures.py" />
   <source>Its orientation tag was not applied: a viewer may show it turned or mirrored.</source>
   <translation>Тег ориентации не учтён: в программе просмотра снимок может выглядеть повёрнутым или отражённым.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/pictures.py" />
   <source>This kind of 16-bit picture cannot be read. Save it as grey or RGB.</source>
   <translation>Такое 16-битное изображение не читается. Сохраните его как серое или RGB.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>The array is {size}. Grey or colour images are needed.</source>
   <translation>Размер массива {size}. Нужны серые или цветные изображения.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>The array is {size}, and its planes were taken for red, green and blue. If they are frames in time, give the interval between them.</source>
   <translation>Размер массива {size}; его плоскости приняты за красную, зелёную и синюю. Если это последовательные кадры, задайте интервал между ними.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>The file holds no image, or is cut short.</source>
   <translation>В файле нет изображения, или он обрезан.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>It holds several data sets: {names}. Name one.</source>
   <translation>В файле несколько наборов данных: {names}. Укажите один.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>There are over {limit} frames. Take fewer.</source>
   <translation>Кадров больше {limit}. Возьмите меньше.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>The image is {rows} × {cols} pixels. The limit is {limit:g} million.</source>
   <translation>Размер изображения {rows} × {cols} пикс. Предел — {limit:g} млн.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/stacks/stack.py" />
   <source>An image has at least {n} rows and {n} columns.</source>
   <translation>В изображении должно быть не меньше {n} строк и {n} столбцов.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>Skipped: {cause}</source>
   <translation>Пропущено: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>More that were skipped: {count}.</source>
   <translation>Пропущено ещё: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>Gaps between the frames: {count}. The longest lasts {seconds:.0f} s from {time}.</source>
   <translation>Перерывов между кадрами: {count}. Самый долгий длится {seconds:.0f} с начиная с {time}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>Its size differs from the rest.</source>
   <translation>Размер отличается от остальных кадров.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>It has no time.</source>
   <translation>У кадра нет времени.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>Frames left out because another has the same time: {count}, such as {name}.</source>
   <translation>Пропущено кадров с повторяющимся временем: {count}, например {name}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>Files that are no images were left out: {count}, such as {name}.</source>
   <translation>Пропущено файлов, не являющихся изображениями: {count}, например {name}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>The frames are of several wavelengths: {values} nm. Give one of them.</source>
   <translation>Кадры сняты на нескольких длинах волн: {values} нм. Укажите одну из них.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>The frames are from several sites: {names}. Choose the files of one.</source>
   <translation>Кадры сняты в нескольких пунктах: {names}. Выберите файлы одного из них.</translation>
  </message>
  <message>
   <location filename="../../core/formats/images/survey.py" />
   <source>The times are from the names of the files, and were taken as UTC.</source>
   <translation>Время взято из имён файлов и принято за UTC.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>Its By and Bz were turned from GSE to GSM.</source>
   <translation>By и Bz пересчитаны из GSE в GSM.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>{file} holds none of the drivers: {names}.</source>
   <translation>В файле {file} нет ни одного из входных параметров: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>It only names the columns. Choose the .lst file beside it.</source>
   <translation>В нём только названия столбцов. Выберите лежащий рядом файл .lst.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>Its {count} columns have no headings. If it is from OMNIWeb, put its .fmt file beside it, under the same name.</source>
   <translation>У столбцов ({count}) нет заголовков. Если это выборка из OMNIWeb, положите рядом её файл .fmt под тем же именем.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>The IMF is needed in GSM, or else both its By and Bz in GSE.</source>
   <translation>Нужно ММП в GSM либо обе его компоненты, By и Bz, в GSE.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>A number from {low:g} to {high:g} is needed.</source>
   <translation>Нужно число от {low:g} до {high:g}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>An earlier row gives another value for the same time.</source>
   <translation>Выше для того же времени задано другое значение.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/drivers.py" />
   <source>Row {row}, column “{column}”: {cause}</source>
   <translation>Строка {row}, столбец «{column}»: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>Its interval differs from the first.</source>
   <translation>Длина интервала не такая, как в первой строке.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>This is not GFZ's JSON, with the lists “datetime” and Kp, Hp30 or Hp60.</source>
   <translation>Это не JSON от GFZ со списками «datetime» и Kp, Hp30 или Hp60.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>It is not laid out as the other rows are.</source>
   <translation>Её формат не такой, как у остальных строк.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>There are no rows under the headings.</source>
   <translation>Под заголовками нет строк.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>From {date} on its Kp is a forecast.</source>
   <translation>Начиная с {date} значения Kp — прогноз.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/kp_files.py" />
   <source>Its date and its count of days disagree.</source>
   <translation>Дата не согласуется с номером суток.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/number_rows.py" />
   <source>It does not start with a date.</source>
   <translation>Она начинается не с даты.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/number_rows.py" />
   <source>{count} numbers are needed, as in the first row.</source>
   <translation>Чисел должно быть столько же, сколько в первой строке: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/number_rows.py" />
   <source>Its date or time is impossible.</source>
   <translation>Такой даты или времени не бывает.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/omni.py" />
   <source>It joins listings with different columns.</source>
   <translation>В нём объединены выборки с разными столбцами.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/omni.py" />
   <source>Its list of columns does not fit its rows, which have {count} numbers.</source>
   <translation>Список столбцов не соответствует строкам. Чисел в строке: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/omni.py" />
   <source>Columns not used: {names}.</source>
   <translation>Не использованы столбцы: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/omni.py" />
   <source>SYM-H is used as Dst.</source>
   <translation>Вместо Dst используется SYM-H.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/readings.py" />
   <source>Row {row}: {cause}</source>
   <translation>Строка {row}: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/readings.py" />
   <source>Hp is used as Kp, and counts as 9 where it is greater.</source>
   <translation>Вместо Kp используется Hp; значения больше 9 считаются равными 9.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/table.py" />
   <source>Fill values, such as 999.9, were taken for gaps.</source>
   <translation>Значения-заполнители вроде 999.9 приняты за пропуски.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/table.py" />
   <source>Its Kp was read as tenfold: 27 is 3−, and 7 is 1−.</source>
   <translation>Kp прочитан как умноженный на 10: 27 — это 3−, а 7 — это 1−.</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/table.py" />
   <source>Its Kp was read as it stands. If it is tenfold, head it “Kp*10”.</source>
   <translation>Kp прочитан как есть. Если он умножен на 10, назовите столбец «Kp*10».</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/table.py" />
   <source>It speaks of GSE. Name the frame in both headings: “Bz (GSE)” or “Bz (GSM)”.</source>
   <translation>В нём упоминается GSE. Укажите систему координат в обоих заголовках: «Bz (GSE)» или «Bz (GSM)».</translation>
  </message>
  <message>
   <location filename="../../core/formats/indices/table.py" />
   <source>Its By and Bz were taken to be in GSM.</source>
   <translation>Принято, что By и Bz даны в GSM.</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>The table is damaged. Load it again, or use the original.</source>
   <translation>Таблица повреждена. Загрузите её заново или верните исходную.</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>{file} is not a whole table of this kind. Needed: {source}</source>
   <translation>{file} — не полная таблица этого вида. Нужно: {source}</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>This file is of {new}, older than the table that came with the program ({shipped}).</source>
   <translation>Этот файл от {new}, он старше таблицы из поставки программы ({shipped}).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>This table has a new leap second. Load the leap seconds first.</source>
   <translation>В этой таблице есть новая секунда координации. Сначала загрузите таблицу секунд координации.</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>TAI − UTC = {seconds} s</source>
   <translation>TAI − UTC = {seconds} с</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>The record in this file ends on {new}, before that in use ({old}).</source>
   <translation>Наблюдения в этом файле кончаются {new}, раньше, чем в используемом ({old}).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>{name}, degree {degree}</source>
   <translation>{name}, степень {degree}</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>finals2000A.all, .data or .daily from the IERS (iers.org).</source>
   <translation>finals2000A.all, .data или .daily от IERS (iers.org).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>Leap seconds</source>
   <translation>Секунды координации</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>Leap_Second.dat or leap-seconds.list from the IERS (iers.org).</source>
   <translation>Leap_Second.dat или leap-seconds.list от IERS (iers.org).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>Solar and magnetic indices</source>
   <translation>Солнечные и магнитные индексы</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>SW-All or SW-Last5Years, as .csv or .txt, from CelesTrak (celestrak.org).</source>
   <translation>SW-All или SW-Last5Years в виде .csv или .txt от CelesTrak (celestrak.org).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>Main magnetic field</source>
   <translation>Главное магнитное поле</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>IGRF coefficients as an .shc file, from IAGA or NOAA (ncei.noaa.gov).</source>
   <translation>коэффициенты IGRF в файле .shc от IAGA или NOAA (ncei.noaa.gov).</translation>
  </message>
  <message>
   <location filename="../../core/formats/model_data.py" />
   <source>a static field as a .gfc file, from ICGEM (icgem.gfz.de).</source>
   <translation>статическое поле в файле .gfc от ICGEM (icgem.gfz.de).</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/__init__.py" />
   <source>Files with no orbit, left out: {names}.</source>
   <translation>Пропущены файлы без орбиты: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/__init__.py" />
   <source>No orbit was found. These can be read: TLE, OMM, OPM, OEM, OCM, SP3, CPF, STK, Earth Explorer, Horizons, SSCWeb, and a table headed time, x, y, z.</source>
   <translation>Орбита не найдена. Читаются TLE, OMM, OPM, OEM, OCM, SP3, CPF, STK, Earth Explorer, Horizons, SSCWeb и таблица со столбцами «время», x, y, z.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/choice.py" />
   <source>Several satellites share “{name}”. Choose one of: {names}.</source>
   <translation>«{name}» относится к нескольким спутникам. Выберите один из них: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/choice.py" />
   <source>Several satellites are called “{name}”. Choose one by its number: {numbers}.</source>
   <translation>Имя «{name}» носят несколько спутников. Выберите один по номеру: {numbers}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/choice.py" />
   <source>There are {count} satellites here. Choose one by name or number, such as “{name}”.</source>
   <translation>Спутников здесь: {count}. Выберите один по имени или номеру, например «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Inclination</source>
   <translation>Наклонение</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Node longitude</source>
   <translation>Долгота узла</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>East longitude of an ascending node</source>
   <translation>Восточная долгота восходящего узла</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Node time</source>
   <translation>Время узла</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Empty: the start of the span</source>
   <translation>Пусто: начало интервала</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Sensor</source>
   <translation>Аппаратура</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Half-angle</source>
   <translation>Полураствор</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Roll</source>
   <translation>Крен</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Swath width</source>
   <translation>Ширина полосы</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Type</source>
   <translation>Тип</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Empty: by its orbit and its sensor</source>
   <translation>Если не задан — по орбите и аппаратуре</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>Give either the half-angle or the swath's width.</source>
   <translation>Задайте либо полураствор, либо ширину полосы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/constellations.py" />
   <source>A constellation has at most {limit} satellites.</source>
   <translation>Наибольшее число спутников в группировке — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/cpf.py" />
   <source>the frame</source>
   <translation>система координат</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/cpf.py" />
   <source>This prediction is for ranging to the Moon or beyond.</source>
   <translation>Это целеуказания для локации Луны или более далёких объектов.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/cpf.py" />
   <source>The times that are flagged for a leap second are taken to lack it.</source>
   <translation>Считается, что в моментах с флагом дополнительной секунды она не учтена.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/cpf.py" />
   <source>The positions are those of the reflector, not of the centre of mass.</source>
   <translation>Положения относятся к отражателю, а не к центру масс.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/earth_explorer.py" />
   <source>States that the file marks as {mark}: {count}, the first at {time}. They are used.</source>
   <translation>Векторов с пометкой {mark}: {count}, первый — {time}. Они используются.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/horizons.py" />
   <source>Ask Horizons for a vector table with positions.</source>
   <translation>Запросите в Horizons таблицу векторов (Vector Table) с положениями.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/horizons.py" />
   <source>The positions are corrected for light time; ask for geometric ones.</source>
   <translation>В положениях учтено время распространения света; запросите геометрические.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>The files are of different satellites: {names}.</source>
   <translation>Файлы относятся к разным спутникам: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>These are taken as one satellite: {names}.</source>
   <translation>Считаются одним спутником: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>The file does not say which frame its states are in. Give the satellite's “frame”: GCRS, EME2000, ITRS or another.</source>
   <translation>В файле не указана система координат. Задайте её для спутника («frame»): GCRS, EME2000, ITRS или другую.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>Orbits of a less exact kind, left out: {count}.</source>
   <translation>Пропущено орбит менее точного вида: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>Element sets left out: {count}. {cause}</source>
   <translation>Пропущено наборов элементов: {count}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>Different orbits have the epoch {time}. The last is used, as a correction.</source>
   <translation>На эпоху {time} заданы разные орбиты. Используется последняя, как уточнённая.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/joining.py" />
   <source>Parts of the ephemeris overlap, first from {time}. There the later part is used.</source>
   <translation>Части эфемериды перекрываются, впервые с {time}. Там используется более поздняя часть.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/manoeuvres.py" />
   <source>The manoeuvres in the file are not applied. {cause}</source>
   <translation>Манёвры из файла не учитываются. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/manoeuvres.py" />
   <source>The file has no {key}, so {other} is not used.</source>
   <translation>В файле нет {key}, поэтому {other} не используется.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/messages.py" />
   <source>This is a message of the kind {kind}. An orbit is read from OMM, OPM, OEM or OCM.</source>
   <translation>Это сообщение типа {kind}. Орбита читается из OMM, OPM, OEM или OCM.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/messages.py" />
   <source>Elements for SGP4 must be in the frame TEME.</source>
   <translation>Элементы для SGP4 должны быть в системе TEME.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/ocm.py" />
   <source>Single states, left out: {count}.</source>
   <translation>Пропущено одиночных векторов состояния: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/ocm.py" />
   <source>The scenario's forces are used, not those that the file names.</source>
   <translation>Используются силы из сценария, а не указанные в файле.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/ocm.py" />
   <source>They are read from an OPM, and not from an OCM.</source>
   <translation>Они читаются из OPM, но не из OCM.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/sp3.py" />
   <source>The file marks a manoeuvre just before {time}.</source>
   <translation>В файле отмечен манёвр непосредственно перед {time}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/sp3.py" />
   <source>From {time} the orbit is predicted, not measured.</source>
   <translation>С {time} орбита прогнозная, а не измеренная.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/sp3.py" />
   <source>The frame “{name}” is taken as Earth-fixed, as in most SP3.</source>
   <translation>Система координат «{name}» считается связанной с Землёй, как в большинстве файлов SP3.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/sscweb.py" />
   <source>Ask SSCWeb for X, Y and Z in km, in GEI/J2000 or GEO.</source>
   <translation>Запросите в SSCWeb X, Y и Z в километрах, в системе GEI/J2000 или GEO.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/sscweb.py" />
   <source>The columns of {frame} are used.</source>
   <translation>Используются столбцы системы {frame}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/states.py" />
   <source>An ephemeris needs at least two states.</source>
   <translation>В эфемериде нужны хотя бы два вектора состояния.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/states.py" />
   <source>Line {number} cannot be read: “{line}”.</source>
   <translation>Строка {number} не читается: «{line}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/states.py" />
   <source>Some states lack a velocity, so the positions alone are used.</source>
   <translation>Скорость задана не везде, поэтому используются только положения.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/stk.py" />
   <source>the layout</source>
   <translation>вид данных</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/stk.py" />
   <source>Several files are joined in this one. List them apart.</source>
   <translation>В этом файле склеены несколько. Укажите их по отдельности.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/stk.py" />
   <source>The file names no frame; by its format that is {frame}.</source>
   <translation>Система координат в файле не указана; по правилам формата это {frame}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/stk.py" />
   <source>The file announces {stated} states and holds {count}. All of them are used.</source>
   <translation>Объявлено векторов состояния: {stated}, а в файле их {count}. Используются все.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/stk.py" />
   <source>Keys not used: {names}.</source>
   <translation>Не использованы ключи: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/omm.py" />
   <source>The JSON cannot be read: {cause}.</source>
   <translation>JSON не читается: {cause}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/omm.py" />
   <source>The row of “{name}” has too many cells.</source>
   <translation>В строке «{name}» слишком много ячеек.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/omm.py" />
   <source>The epoch is written only to {step:g} s, in which a low satellite flies {distance:.0f} km. If a spreadsheet rounded it, use the file as it was served.</source>
   <translation>Эпоха записана с точностью лишь до {step:g} с; за это время низкий спутник пролетает {distance:.0f} км. Если её округлила электронная таблица, возьмите исходный файл.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Only the sheet “{name}” was read.</source>
   <translation>Прочитан только лист «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Both “{one}” and “{other}” may be the column {id}. Rename one of them.</source>
   <translation>Столбцом {id} может быть и «{one}», и «{other}». Переименуйте один из них.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Rows that begin with # were skipped: {rows}.</source>
   <translation>Пропущены строки, начинающиеся с #: {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Rows without a position, left out: {count}.</source>
   <translation>Пропущено строк без положения: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Latitude and height are taken as geodetic, on WGS84.</source>
   <translation>Широта и высота считаются геодезическими, на эллипсоиде WGS84.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>Times without a zone were read as UTC.</source>
   <translation>Время без часового пояса прочитано как UTC.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>By their size, the numbers are in {units}.</source>
   <translation>Единицы определены по величине чисел: {units}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>An Earth radius was taken as {radius} km.</source>
   <translation>Радиус Земли принят равным {radius} км.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tables/reader.py" />
   <source>The frame {frame} is taken from the title.</source>
   <translation>Система координат {frame} взята из заголовка таблицы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Line {number}: the other line of this TLE is missing.</source>
   <translation>Строка {number}: нет второй строки этого TLE.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Line {number}: the two lines are of different satellites.</source>
   <translation>Строка {number}: две строки относятся к разным спутникам.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Line {number}: a year has no such day.</source>
   <translation>Строка {number}: такого дня в году нет.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Elements of ephemeris type {kind} are not for SGP4.</source>
   <translation>Элементы с типом эфемерид {kind} не предназначены для SGP4.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>The ephemeris type is 2, so SGP4 leaves the Sun and the Moon out.</source>
   <translation>Тип эфемерид — 2, поэтому SGP4 не учитывает Солнце и Луну.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>The elements are for {theory} and go through SGP4, which may differ by kilometres.</source>
   <translation>Элементы предназначены для {theory}, а расчёт идёт по SGP4; расхождение может достигать километров.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>These elements are for the theory {theory}; only SGP4 can be used.</source>
   <translation>Эти элементы предназначены для теории {theory}; поддерживается только SGP4.</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Line {number} is not a whole line of a TLE: “{line}”.</source>
   <translation>Строка {number} — не целая строка TLE: «{line}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/orbits/tle.py" />
   <source>Line {number} has a bad checksum: it ends in {found}, but its digits give {wanted}. It was changed or cut short; copy it again.</source>
   <translation>В строке {number} неверна контрольная сумма: в конце стоит {found}, а цифры дают {wanted}. Строка изменена или обрезана; скопируйте её заново.</translation>
  </message>
  <message>
   <location filename="../../core/formats/satellite_groups.py" />
   <source>No satellite of the file fits “{pattern}”. It has such names as “{name}”.</source>
   <translation>Ни один спутник в файле не подходит под «{pattern}». Имена в нём такого вида: «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>Line {line} has a key of too many parts.</source>
   <translation>В строке {line} ключ состоит из слишком многих частей.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>Its tables and lists are nested too deeply.</source>
   <translation>Слишком глубокая вложенность таблиц и списков.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>A section has over {limit} keys.</source>
   <translation>Число ключей в разделе превышает {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>Write numbers with a decimal point.</source>
   <translation>Пишите числа с десятичной точкой.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>Write times as 2025-09-18T00:00:00Z.</source>
   <translation>Пишите время в виде 2025-09-18T00:00:00Z.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>This key or section is given twice.</source>
   <translation>Этот ключ или раздел задан дважды.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>Put text in double quotes.</source>
   <translation>Заключите текст в двойные кавычки.</translation>
  </message>
  <message>
   <location filename="../../core/formats/scenario.py" />
   <source>{file} is not a valid scenario file. Line {number}: “{line}”. {cause}</source>
   <translation>{file} — неверный файл сценария. Строка {number}: «{line}». {cause}</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/polygons.py" />
   <source>Line {line} is not valid JSON.</source>
   <translation>В строке {line} ошибка JSON.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/polygons.py" />
   <source>The coordinates must be WGS84 longitudes and latitudes.</source>
   <translation>Координаты должны быть долготами и широтами WGS84.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/polygons.py" />
   <source>Points and lines have no inside. Left out: {count}.</source>
   <translation>У точек и линий нет внутренней части. Пропущено: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/polygons.py" />
   <source>Sides longer than 180° of longitude were taken across the date line.</source>
   <translation>Стороны длиннее 180° по долготе проведены через линию перемены дат.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/polygons.py" />
   <source>This is not GeoJSON with polygons of [longitude, latitude].</source>
   <translation>Это не GeoJSON с многоугольниками из пар [долгота, широта].</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>Heights were not used: a route lies on the surface.</source>
   <translation>Высоты не использованы: маршрут лежит на поверхности.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>The file's {count} lines were joined end to start.</source>
   <translation>Линии файла ({count}) соединены по порядку.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>A route has at most {limit} points.</source>
   <translation>Наибольшее число точек маршрута — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>Point {number} has latitude {lat:g} and longitude {lon:g}, which is not on the Earth.</source>
   <translation>У точки {number} широта {lat:g} и долгота {lon:g}; такого места на Земле нет.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>The outline of a polygon was taken as the route.</source>
   <translation>Маршрутом принят контур многоугольника.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>Points that are not on the route were not used: {count}.</source>
   <translation>Не использовано точек вне маршрута: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>This is not GeoJSON with lines or points of [longitude, latitude].</source>
   <translation>Это не GeoJSON с линиями или точками вида [долгота, широта].</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>Line {line} is not valid XML.</source>
   <translation>В строке {line} ошибка XML.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>XML with entities is not read.</source>
   <translation>XML с объявлениями сущностей не читается.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>A route is read from GeoJSON, GPX or a table.</source>
   <translation>Маршрут читается из GeoJSON, GPX или таблицы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>The times of the points were not used.</source>
   <translation>Время точек не использовано.</translation>
  </message>
  <message>
   <location filename="../../core/formats/shapes/routes.py" />
   <source>A point has lat=“{lat}” and lon=“{lon}”. Numbers are needed.</source>
   <translation>У одной из точек lat=«{lat}» и lon=«{lon}». Нужны числа.</translation>
  </message>
  <message>
   <location filename="../../core/formats/stations.py" />
   <source>An empty height was taken as 0. Rows: {rows}.</source>
   <translation>Пустая высота принята равной 0. Строки: {rows}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/columns.py" />
   <source>“{text}” may be a fraction or thousands. Write {whole} or {fraction}.</source>
   <translation>«{text}» может быть и дробью, и тысячами. Напишите {whole} или {fraction}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/columns.py" />
   <source>A latitude and a longitude are needed, such as 67.57, 33.41.</source>
   <translation>Нужны широта и долгота, например 67.57, 33.41.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/columns.py" />
   <source>With its heading, this value has both a sign and a hemisphere.</source>
   <translation>С учётом заголовка у этого значения указаны и знак, и полушарие.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/columns.py" />
   <source>The heading speaks of minutes, but this is one number. Write 55°45′21″, or head the column as degrees.</source>
   <translation>В заголовке указаны минуты, а здесь одно число. Напишите 55°45′21″ или укажите в заголовке градусы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/header.py" />
   <source>A table has at most {limit} columns.</source>
   <translation>Наибольшее число столбцов таблицы — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/header.py" />
   <source>Row {row} numbers the columns and was skipped.</source>
   <translation>Строка {row} содержит номера столбцов и пропущена.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/headings.py" />
   <source>The zone of “{heading}” is not known. Head it “time, UTC” or “time, UTC+3”.</source>
   <translation>Часовой пояс столбца «{heading}» неизвестен. Назовите его «время, UTC» или «время, UTC+3».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/headings.py" />
   <source>The unit or remark in “{heading}” is not understood. Head it “{id}”.</source>
   <translation>Единица или примечание в заголовке «{heading}» непонятны. Назовите столбец «{id}».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>No column is headed {names}. Row {row} reads: {cells}</source>
   <translation>Нет столбца с заголовком {names}. В строке {row} стоит: {cells}</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>Row {row} holds totals and was skipped.</source>
   <translation>Строка {row} содержит итоги и пропущена.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>A table has at most {limit} rows.</source>
   <translation>Наибольшее число строк таблицы — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>The time of day was taken from column {number}.</source>
   <translation>Время суток взято из столбца {number}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>The columns after “{heading}” were read as its minutes and seconds.</source>
   <translation>Столбцы после «{heading}» прочитаны как минуты и секунды.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>“{heading}” was read as latitude, then longitude.</source>
   <translation>Столбец «{heading}» прочитан так: сначала широта, затем долгота.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>The title speaks of magnetic coordinates, but “{heading}” was read as geographic.</source>
   <translation>В названии таблицы упомянуты магнитные координаты, но столбец «{heading}» прочитан как географическая широта.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>The rows above the headings were not read.</source>
   <translation>Строки над заголовками не прочитаны.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>Columns without a heading, not used: {numbers}.</source>
   <translation>Не использованы столбцы без заголовка: {numbers}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>“{heading}” names no unit and was read as km. For metres, head it “{heading}, m”.</source>
   <translation>В столбце «{heading}» не указана единица, приняты километры. Для метров назовите его «{heading}, м».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>{cause} {advice}</source>
   <translation>{cause} {advice}</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/reader.py" />
   <source>The title names a time zone. Put it in the heading too, as “time, MSK”.</source>
   <translation>В названии таблицы указан часовой пояс. Укажите его и в заголовке столбца: «время, МСК».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/sheets.py" />
   <source>Row {row} has {count} cells under {width} headings. Put quotes around a value that holds the separator, such as a decimal comma.</source>
   <translation>В строке {row} ячеек: {count}, а заголовков: {width}. Заключите в кавычки значение, в котором есть разделитель, например десятичная запятая.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/sheets.py" />
   <source>Row {row} has a quote left open, or is too long.</source>
   <translation>В строке {row} не закрыта кавычка, или строка слишком длинная.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>A row with no date took that of the row above.</source>
   <translation>Для строк без даты взята дата из строки выше.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>Times of day with a point were read as hours and minutes.</source>
   <translation>Время суток с точкой прочитано как часы и минуты.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>“{text}” may be hours and minutes, or hours alone. Write 14:30, or head a column of decimal hours “hour”.</source>
   <translation>«{text}» может означать часы с минутами или только часы. Напишите 14:30, а столбец с дробными часами назовите «час».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>This date has no time of day.</source>
   <translation>Для этой даты не указано время.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>Of each range of times, the start was taken.</source>
   <translation>Из каждого интервала времени взято начало.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>What follows a time after “-” was read as its zone, not as a range.</source>
   <translation>Запись после времени и знака «-» прочитана как часовой пояс, а не как конец интервала.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>“{text}” is no Excel date from 1950 to 2040. Write the date out, or head a column of modified Julian dates “MJD”.</source>
   <translation>«{text}» не является датой Excel с 1950 по 2040 год. Напишите дату полностью, а столбец модифицированных юлианских дат назовите «MJD».</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/times.py" />
   <source>Numbers were read as Excel's dates: {number} is {date}.</source>
   <translation>Числа прочитаны как даты Excel: {number} — это {date}.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/workbooks.py" />
   <source>This workbook is locked. Save it without a password.</source>
   <translation>Книга защищена паролем. Сохраните её без пароля.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/workbooks.py" />
   <source>A sheet spans more than {limit} cells. Delete what lies far from the table.</source>
   <translation>Число ячеек на листе превышает {limit}. Удалите всё, что лежит далеко от таблицы.</translation>
  </message>
  <message>
   <location filename="../../core/formats/tables/workbooks.py" />
   <source>This is not a sound workbook. Save it again as XLSX or CSV.</source>
   <translation>Книга повреждена. Сохраните её заново как XLSX или CSV.</translation>
  </message>
  <message>
   <location filename="../../core/formats/text.py" />
   <source>Line {line} is damaged or in another encoding than the rest.</source>
   <translation>Строка {line} повреждена или записана не в той кодировке, что остальные.</translation>
  </message>
  <message>
   <location filename="../../core/formats/text.py" />
   <source>This is not a text file.</source>
   <translation>Это не текстовый файл.</translation>
  </message>
  <message>
   <location filename="../../core/formats/text.py" />
   <source>The encoding is not known. Save the file as UTF-8.</source>
   <translation>Кодировка не распознана. Сохраните файл в UTF-8.</translation>
  </message>
  <message>
   <location filename="../../core/formats/text.py" />
   <source>The encoding was taken for {name}. If “{word}” is garbled, save the file as UTF-8.</source>
   <translation>Принята кодировка {name}. Если «{word}» искажено, сохраните файл в UTF-8.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/chart.py" />
   <source>Diffuse aurora</source>
   <translation>Диффузная</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/drivers.py" />
   <source>{file} has no {names}: the typed values are used.</source>
   <translation>В файле {file} нет {names}: взяты введённые значения.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/drivers.py" />
   <source>The record has only Kp. For {names} the typed values are used.</source>
   <translation>В архиве есть только Kp. Для {names} используются введённые значения.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/drivers.py" />
   <source>{file} gives {name} only from {first} to {last}. Outside that, its nearest value is used.</source>
   <translation>В файле {file} параметр {name} задан только с {first} по {last}. За этими пределами взято ближайшее значение.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/drivers.py" />
   <source>{file} has no {name} from {first} to {last}. Such gaps are bridged.</source>
   <translation>В файле {file} нет {name} с {first} по {last}. Такие пропуски заполнены по соседним значениям.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/drivers.py" />
   <source>Kp is recorded from {first} to {last}. Outside that, the typed value is used.</source>
   <translation>Архив Kp охватывает время с {first} по {last}. За его пределами используется введённое значение.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/external.py" />
   <source>The driver {name} reaches {value:g}, outside the range of {model} ({low:g} to {high:g}). The field may be far from the real one.</source>
   <translation>Входной параметр {name} достигает {value:g} и выходит за пределы модели {model} (от {low:g} до {high:g}). Поле может сильно отличаться от действительного.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>The magnetic field {model} can be used from {first} to {last}, not on {date}.</source>
   <translation>Модель поля {model} применима с {first} по {last}, но не на {date}.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>{model} ends on {date}. After that its secular variation is extended, and the error of the field grows with each year.</source>
   <translation>Модель {model} кончается {date}. Далее продолжен её вековой ход, и ошибка поля растёт с каждым годом.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>This is not a whole table of coefficients in SHC format.</source>
   <translation>Это не полная таблица коэффициентов в формате SHC.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>The model must be linear in time, with degrees from 1 to at most 13.</source>
   <translation>Модель должна быть линейной по времени, со степенями от 1 до 13 или меньше.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>The epochs must be years, in rising order.</source>
   <translation>Эпохи должны быть годами, по возрастанию.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>Some coefficients are missing or out of place.</source>
   <translation>Часть коэффициентов отсутствует или стоит не на месте.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/igrf.py" />
   <source>This is not the Earth's main field in nT.</source>
   <translation>Это не главное поле Земли в нТл.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/model.py" />
   <source>The fast external field models do not load on this computer. Slower ones with the same values were used.</source>
   <translation>Быстрые модели внешнего поля на этом компьютере не загружаются. Использованы более медленные, с теми же значениями.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/oval.py" />
   <source>Polar cap</source>
   <translation>Полярная шапка</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/oval.py" />
   <source>Oval</source>
   <translation>Овал</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/oval.py" />
   <source>Subauroral</source>
   <translation>Субавроральная</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/oval.py" />
   <source>The oval's model holds for |AL| from {low:g} to {high:g} nT. Beyond that the nearer limit is used.</source>
   <translation>Модель овала верна при |AL| от {low:g} до {high:g} нТл. За этими пределами взята ближайшая граница.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Sums up the solar wind of the last hours; 0 after a quiet spell</source>
   <translation>Отражает солнечный ветер последних часов; после спокойного периода равен 0</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Model</source>
   <translation>Модель</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>None (IGRF alone)</source>
   <translation>Нет (только IGRF)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Tsyganenko T89</source>
   <translation>Цыганенко T89</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Tsyganenko T96</source>
   <translation>Цыганенко T96</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Tsyganenko T01</source>
   <translation>Цыганенко T01</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Tsyganenko TS05 (storms)</source>
   <translation>Цыганенко TS05 (бури)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Kp</source>
   <translation>Kp</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Solar wind pressure</source>
   <translation>Давление солнечного ветра</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Dst</source>
   <translation>Dst</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>IMF By (GSM)</source>
   <translation>By ММП (GSM)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>IMF Bz (GSM)</source>
   <translation>Bz ММП (GSM)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>G1</source>
   <translation>G1</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>G2</source>
   <translation>G2</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W1</source>
   <translation>W1</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W2</source>
   <translation>W2</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W3</source>
   <translation>W3</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W4</source>
   <translation>W4</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W5</source>
   <translation>W5</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>W6</source>
   <translation>W6</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Model's axis</source>
   <translation>Ось модели</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>To the Sun (GSM)</source>
   <translation>На Солнце (GSM)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Into the solar wind (GSW)</source>
   <translation>Навстречу ветру (GSW)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Index</source>
   <translation>Индекс</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>AL</source>
   <translation>AL</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Q</source>
   <translation>Q</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Its sign does not matter</source>
   <translation>Знак не важен</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Wind Vx (GSE)</source>
   <translation>Vx ветра (GSE)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Wind Vy (GSE)</source>
   <translation>Vy ветра (GSE)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>With the Earth's own motion: add 29.78 km/s to a value from OMNI</source>
   <translation>С учётом движения Земли: к значению из OMNI прибавьте 29,78 км/с</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Wind Vz (GSE)</source>
   <translation>Vz ветра (GSE)</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Inner limit</source>
   <translation>Внутренняя граница</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>From the Earth's centre, in radii of 6371.2 km. Empty: down to the core</source>
   <translation>От центра Земли, в радиусах по 6371,2 км. Пусто: вплоть до ядра</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Re</source>
   <translation>Rз</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Outer limit</source>
   <translation>Внешняя граница</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>A line that passes it counts as open. Empty: 100, or 70 with an external field</source>
   <translation>Линия, вышедшая за неё, считается открытой. Пусто: 100, а с внешним полем 70</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Error of a step</source>
   <translation>Погрешность шага</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>As a share of the distance from the Earth's centre. A greater one is faster</source>
   <translation>В долях расстояния от центра Земли. Чем она больше, тем быстрее расчёт</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Interpolate between lines</source>
   <translation>Интерполировать между линиями</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>For close rows along an orbit, and in searches. Untick it to trace every line</source>
   <translation>Для частых строк вдоль орбиты и при поиске. Снимите флажок, чтобы трассировать каждую линию</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>External field</source>
   <translation>Внешнее поле</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Drivers by time</source>
   <translation>Индексы по времени</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>A file from OMNI, GFZ or CelesTrak, or a table of times and indices (kp, dst_nt, …). It replaces the typed values</source>
   <translation>Файл OMNI, GFZ или CelesTrak либо таблица моментов и индексов (kp, dst_nt, …). Заменяет введённые значения</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>Kp by time</source>
   <translation>Kp по времени</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>The record begins in 1957. A newer one can be loaded under Tools › Data tables</source>
   <translation>Архив начинается с 1957 года. Более новый можно загрузить: Сервис › Таблицы данных</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>As typed</source>
   <translation>Как введён</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>As recorded</source>
   <translation>Из архива наблюдений</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/settings.py" />
   <source>The external field ends at {limit:g} Earth radii.</source>
   <translation>Внешнее поле задано только до {limit:g} радиусов Земли.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/status.py" />
   <source>The field line is open.</source>
   <translation>Силовая линия разомкнута.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/status.py" />
   <source>The field line never gets that high.</source>
   <translation>Силовая линия не достигает этой высоты.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/status.py" />
   <source>The point lies beyond the magnetopause, or it or its field line lies outside the region that the field model covers.</source>
   <translation>Точка лежит за магнитопаузой, либо она или её силовая линия — вне области действия модели поля.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/status.py" />
   <source>There is no position at this time.</source>
   <translation>На этот момент положения нет.</translation>
  </message>
  <message>
   <location filename="../../core/magnetic/status.py" />
   <source>The field line could not be followed to its end, or not above the inner limit.</source>
   <translation>Силовую линию не удалось проследить до конца, либо она уходит под внутреннюю границу.</translation>
  </message>
  <message>
   <location filename="../../core/optics/attitude_history.py" />
   <source>The quaternion at {time} does not have length 1.</source>
   <translation>Длина кватерниона на {time} не равна 1.</translation>
  </message>
  <message>
   <location filename="../../core/optics/attitude_history.py" />
   <source>An attitude history needs at least two times.</source>
   <translation>В данных ориентации нужны хотя бы два момента.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Of the lens's axis, counted from 0. Empty for the middle of the image</source>
   <translation>Для оси объектива, счёт с 0. Пусто — середина изображения</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>How far the lens's axis leans from the zenith</source>
   <translation>Отклонение оси объектива от зенита</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Such as Vega, HIP 91262, Jupiter or Moon</source>
   <translation>Например, Vega, HIP 91262, Jupiter или Moon</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Row</source>
   <translation>Строка</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Lens</source>
   <translation>Объектив</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Equidistant</source>
   <translation>Эквидистантный</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Equisolid</source>
   <translation>Равновеликий</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Polynomial</source>
   <translation>Полиномиальный</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Azimuth and elevation maps</source>
   <translation>Карты углов</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Flat grid in km</source>
   <translation>Плоская сетка в км</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Skymap (IDL .sav)</source>
   <translation>Skymap (IDL .sav)</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>From the stars</source>
   <translation>По звёздам</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Skymap or clear frame</source>
   <translation>Skymap или ясный кадр</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>The skymap. For stars, another clear frame; empty to use the image itself</source>
   <translation>Файл skymap. Для звёзд — другой, ясный кадр; пусто — само изображение</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Time of the clear frame</source>
   <translation>Время ясного кадра</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>It picks a frame of a series, or dates the other frame</source>
   <translation>Выбирает кадр серии или задаёт время другого кадра</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Stars shown by hand</source>
   <translation>Звёзды, указанные вручную</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Turned by 180°</source>
   <translation>Поворот на 180°</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Frames of a THEMIS CDF lie turned against their skymap, and PGM frames do not</source>
   <translation>Кадры из CDF THEMIS повёрнуты относительно своего skymap, а кадры PGM — нет</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>To suit the file</source>
   <translation>По типу файла</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Yes</source>
   <translation>Да</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>No</source>
   <translation>Нет</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Azimuth map</source>
   <translation>Карта азимута</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Degrees from north through east</source>
   <translation>Градусы от севера к востоку</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Elevation map</source>
   <translation>Карта угла места</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Degrees; 0 or less where there is no sky</source>
   <translation>Градусы; где нет неба — 0 или меньше</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Centre row</source>
   <translation>Строка центра</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Centre column</source>
   <translation>Столбец центра</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Scale</source>
   <translation>Масштаб</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>At the zenith. Empty if the horizon touches the edges of the image</source>
   <translation>В зените. Пусто, если горизонт касается краёв изображения</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>px/°</source>
   <translation>пикс./°</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Coefficients</source>
   <translation>Коэффициенты</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>The radius in pixels is c₁z + c₂z² + …, with the zenith angle z in degrees</source>
   <translation>Радиус в пикселях равен c₁z + c₂z² + …, где z — зенитный угол в градусах</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Pixel size</source>
   <translation>Размер пикселя</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Along the emission layer</source>
   <translation>На высоте эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>North at</source>
   <translation>Север под углом</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Clockwise from the right of the image: 270° is up</source>
   <translation>По часовой стрелке от правой стороны изображения: 270° — вверх</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Mirrored</source>
   <translation>Зеркальное</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>East lies anticlockwise from north</source>
   <translation>Восток лежит против часовой стрелки от севера</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Tilt to the north</source>
   <translation>Наклон к северу</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Tilt to the east</source>
   <translation>Наклон к востоку</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Pixel aspect</source>
   <translation>Пропорция пикселя</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>The height of the sky's circle in rows, over its width in columns</source>
   <translation>Высота круга неба в строках, делённая на его ширину в столбцах</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>Lowest elevation</source>
   <translation>Угол места от</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>The sky below it is left out</source>
   <translation>Небо ниже этого угла не учитывается</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/lens.py" />
   <source>The radius must grow steadily from the zenith to the horizon.</source>
   <translation>Радиус должен монотонно расти от зенита к горизонту.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>The pixel lies outside the field of the lens.</source>
   <translation>Пиксель лежит вне поля зрения объектива.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>The ray is below the horizon, or below the lowest elevation.</source>
   <translation>Луч идёт ниже горизонта или ниже наименьшего угла места.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>The ray passes the limb without meeting the emission layer.</source>
   <translation>Луч проходит за лимбом и не встречает слой эмиссии.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>The point is out of this camera's view.</source>
   <translation>Точка вне поля зрения этой камеры.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>There is no image, or it has no value here.</source>
   <translation>Изображения нет, или здесь у него нет значения.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sight.py" />
   <source>The signal is too weak, or saturated.</source>
   <translation>Сигнал слишком слаб или насыщен.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sky_maps.py" />
   <source>The azimuth map is {first} pixels, and the elevation map {second}.</source>
   <translation>Размер карты азимута {first} пикс., а карты угла места — {second}.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sky_maps.py" />
   <source>The maps have almost no sky above the horizon.</source>
   <translation>На картах почти нет неба над горизонтом.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sky_maps.py" />
   <source>The elevation map reaches {value:g}°. Are the two maps swapped?</source>
   <translation>Карта угла места достигает {value:g}°. Не перепутаны ли карты?</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sky_maps.py" />
   <source>The maps must be in degrees, not radians.</source>
   <translation>Карты должны быть в градусах, а не в радианах.</translation>
  </message>
  <message>
   <location filename="../../core/optics/cameras/sky_maps.py" />
   <source>These maps fit no camera: they are not its azimuths and elevations.</source>
   <translation>Эти карты не подходят ни к какой камере: это не её азимуты и углы места.</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Two numbers are needed: the row and the column.</source>
   <translation>Нужны два числа: строка и столбец.</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Pointing</source>
   <translation>Наведение</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Nadir</source>
   <translation>В надир</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>At an angle from the Sun</source>
   <translation>Под углом к Солнцу</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Vector-M (120° − θ)</source>
   <translation>«Вектор-М» (120° − θ)</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Attitude from a file</source>
   <translation>Ориентация из файла</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>CCSDS AEM, or a table of time with roll, pitch and yaw or with a quaternion</source>
   <translation>CCSDS AEM или таблица времени с креном, тангажом и рысканием либо с кватернионом</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Quaternions from</source>
   <translation>Кватернионы от</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>The frame that a table's quaternions turn into the body. An AEM names its own</source>
   <translation>Система, которую кватернионы таблицы переводят в связанную. В AEM она указана</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Inertial (GCRS)</source>
   <translation>Абсолютная (GCRS)</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Earth-fixed (ITRS)</source>
   <translation>Вращающаяся (ITRS)</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Orbital axes</source>
   <translation>Орбитальные оси</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Angle from the Sun</source>
   <translation>Угол от Солнца</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>A positive roll looks left of the track; under a Sun law, left of the Sun</source>
   <translation>При положительном крене ось смотрит влево от трассы, а при ориентации по Солнцу — влево от Солнца</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Pitch</source>
   <translation>Тангаж</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>A positive pitch looks ahead; under a Sun law, towards the Sun</source>
   <translation>При положительном тангаже ось смотрит вперёд, а при ориентации по Солнцу — в сторону Солнца</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Yaw</source>
   <translation>Рыскание</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>A positive yaw turns the field clockwise, seen from above</source>
   <translation>Положительное рыскание поворачивает поле зрения по часовой стрелке, если смотреть сверху</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>A positive roll looks left of the track</source>
   <translation>При положительном крене ось направлена влево от трассы</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>A positive pitch looks ahead</source>
   <translation>При положительном тангаже ось направлена вперёд</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>The first row lies behind the satellite, not ahead</source>
   <translation>Первая строка лежит позади спутника, а не впереди</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Half-angle across</source>
   <translation>Полураствор поперёк</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Give it for a rectangular field; leave it empty for a cone</source>
   <translation>Задайте для прямоугольного поля зрения; для конуса оставьте пустым</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Wavelength</source>
   <translation>Длина волны</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Emission height</source>
   <translation>Высота эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Empty for the imager's field</source>
   <translation>Пусто — поле зрения имаджера</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Pixels (rows; columns)</source>
   <translation>Пиксели (строки; столбцы)</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Empty for those of the imager</source>
   <translation>Пусто — как у имаджера</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Mounting</source>
   <translation>Установка</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Of the cone; of a rectangular field, along the track</source>
   <translation>Для конуса; для прямоугольного поля зрения — вдоль трассы</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Empty for 512 by 512</source>
   <translation>Пусто — 512 на 512</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>Channels</source>
   <translation>Каналы</translation>
  </message>
  <message>
   <location filename="../../core/optics/imager.py" />
   <source>The name “{name}” is used twice.</source>
   <translation>Имя «{name}» использовано дважды.</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/route.py" />
   <source>A route needs two different points.</source>
   <translation>Для маршрута нужны две разные точки.</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/route.py" />
   <source>Points {one} and {other} are antipodes, so every great circle joins them. Add a point between them.</source>
   <translation>Точки {one} и {other} — антиподы, их соединяет любой большой круг. Добавьте точку между ними.</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/route.py" />
   <source>The route is {length_km:.0f} km long. With this sensor the limit is {km:.0f} km.</source>
   <translation>Длина маршрута {length_km:.0f} км. Для этой аппаратуры предел — {km:.0f} км.</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>Steerable in roll</source>
   <translation>Поворотная по крену</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>Fixed at the nadir</source>
   <translation>Неподвижно в надир</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>Fixed to the left</source>
   <translation>Неподвижно влево</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>Fixed to the right</source>
   <translation>Неподвижно вправо</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>Field given by</source>
   <translation>Поле зрения задаёт</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>What it sees at once across the track; a steerable one, at the nadir</source>
   <translation>Ширина мгновенной полосы обзора; для поворотной аппаратуры — в надире</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>The greatest roll of a steerable sensor, or the roll of a fixed one</source>
   <translation>Наибольший крен поворотной аппаратуры или крен неподвижной</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/sensor.py" />
   <source>The sensor looks past the limb: roll and half-angle add up to 90° or more.</source>
   <translation>Аппаратура смотрит за лимб: крен и полураствор в сумме дают 90° или больше.</translation>
  </message>
  <message>
   <location filename="../../core/optics/routes/swath.py" />
   <source>At {height:.0f} km and this roll, a swath is from {least:.1f} to {most:.0f} km wide.</source>
   <translation>На высоте {height:.0f} км при таком крене ширина полосы может быть от {least:.1f} до {most:.0f} км.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>The lens rests on the stars shown by hand ({count}). The residual is {residual:.2f}°, and the lens is uncertain by about {doubt:.2f}°.</source>
   <translation>Объектив определён по звёздам, указанным вручную ({count}). Невязка {residual:.2f}°, погрешность объектива около {doubt:.2f}°.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>The lens is from the stars ({count} matched). The residual is {residual:.3f}°, and the lens is uncertain by about {doubt:.3f}°.</source>
   <translation>Объектив определён по звёздам (отождествлено: {count}). Невязка {residual:.3f}°, погрешность объектива около {doubt:.3f}°.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>The camera seems tilted by {tilt:.1f}°. If it stands level, the site or the clock is wrong, and north with it. The tilt is least if {minutes:+.0f} min is added to the time.</source>
   <translation>Похоже, камера наклонена на {tilt:.1f}°. Если она стоит ровно, то неверны место или часы, а с ними и направление на север. Наклон наименьший, если прибавить ко времени {minutes:+.0f} мин.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>There are too few stars to find the lens. Check the site and the time, use a clear frame, or show three stars or more by hand.</source>
   <translation>Звёзд слишком мало, чтобы найти объектив. Проверьте место и время, возьмите ясный кадр или укажите вручную не меньше трёх звёзд.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>There are too few stars for an exact lens: those matched ({count}) leave it uncertain by {doubt:.2f}°. Use a clearer frame, or show some stars by hand.</source>
   <translation>Звёзд слишком мало для точного объектива: отождествлённые ({count}) оставляют погрешность {doubt:.2f}°. Возьмите более ясный кадр или укажите несколько звёзд вручную.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/fit.py" />
   <source>There are too few stars that match at this time, but enough if {hours:+.1f} h is added to it. The time must be UTC: check the camera's clock and the longitude.</source>
   <translation>Для этого времени совпадает слишком мало звёзд, но их хватает, если прибавить к нему {hours:+.1f} ч. Время должно быть в UTC: проверьте часы камеры и долготу.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alpheratz</source>
   <translation>Альферац</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Schedar</source>
   <translation>Шедар</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Diphda</source>
   <translation>Дифда</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Mirach</source>
   <translation>Мирах</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Achernar</source>
   <translation>Ахернар</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Hamal</source>
   <translation>Хамаль</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Polaris</source>
   <translation>Полярная</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Mirfak</source>
   <translation>Мирфак</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Aldebaran</source>
   <translation>Альдебаран</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Rigel</source>
   <translation>Ригель</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Capella</source>
   <translation>Капелла</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Bellatrix</source>
   <translation>Беллатрикс</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Elnath</source>
   <translation>Эльнат</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Betelgeuse</source>
   <translation>Бетельгейзе</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Canopus</source>
   <translation>Канопус</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alhena</source>
   <translation>Альхена</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Sirius</source>
   <translation>Сириус</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Adhara</source>
   <translation>Адара</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Castor</source>
   <translation>Кастор</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Procyon</source>
   <translation>Процион</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Pollux</source>
   <translation>Поллукс</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Miaplacidus</source>
   <translation>Миаплацидус</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alphard</source>
   <translation>Альфард</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Regulus</source>
   <translation>Регул</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Dubhe</source>
   <translation>Дубхе</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Denebola</source>
   <translation>Денебола</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Acrux</source>
   <translation>Акрукс</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Gacrux</source>
   <translation>Гакрукс</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Mimosa</source>
   <translation>Мимоза</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alioth</source>
   <translation>Алиот</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Spica</source>
   <translation>Спика</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alkaid</source>
   <translation>Алькаид</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Hadar</source>
   <translation>Хадар</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Arcturus</source>
   <translation>Арктур</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Rigil Kentaurus</source>
   <translation>Альфа Центавра</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Kochab</source>
   <translation>Кохаб</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alphecca</source>
   <translation>Альфекка</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Antares</source>
   <translation>Антарес</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Atria</source>
   <translation>Атрия</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Shaula</source>
   <translation>Шаула</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Rasalhague</source>
   <translation>Расальхаге</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Eltanin</source>
   <translation>Этамин</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Kaus Australis</source>
   <translation>Каус Аустралис</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Vega</source>
   <translation>Вега</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Altair</source>
   <translation>Альтаир</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Peacock</source>
   <translation>Пикок</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Deneb</source>
   <translation>Денеб</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Alnair</source>
   <translation>Альнаир</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Fomalhaut</source>
   <translation>Фомальгаут</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Markab</source>
   <translation>Маркаб</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Moon</source>
   <translation>Луна</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Venus</source>
   <translation>Венера</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Jupiter</source>
   <translation>Юпитер</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Mars</source>
   <translation>Марс</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/names.py" />
   <source>Saturn</source>
   <translation>Сатурн</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/sightings.py" />
   <source>{name} is shown twice.</source>
   <translation>Светило «{name}» указано дважды.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/sightings.py" />
   <source>These are too few stars: show three or more, far apart.</source>
   <translation>Звёзд слишком мало: укажите не меньше трёх, подальше друг от друга.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/sightings.py" />
   <source>These stars lie nearly on one line. Show another, well off it.</source>
   <translation>Эти звёзды лежат почти на одной прямой. Укажите ещё одну, в стороне от неё.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/sightings.py" />
   <source>No lens fits these stars: {name} misses by {miss:.1f}°. Check the stars, the site and the time.</source>
   <translation>Ни один объектив не подходит к этим звёздам: у светила «{name}» расхождение {miss:.1f}°. Проверьте звёзды, место и время.</translation>
  </message>
  <message>
   <location filename="../../core/optics/stars/sky.py" />
   <source>{name} is below the horizon. Check the time and the site.</source>
   <translation>Светило «{name}» под горизонтом. Проверьте время и место.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/atmosphere/density.py" />
   <source>Kp reaches {kp:.1f} on {date}. The tables of GOST stop at 7, and its formula is carried on beyond that.</source>
   <translation>Kp достигает {kp:.1f} ({date}). Таблицы ГОСТ заканчиваются на 7, дальше его формула экстраполируется.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/atmosphere/density.py" />
   <source>{name} flies above 1500 km, where the atmosphere of GOST ends. Its drag is a rough extrapolation.</source>
   <translation>{name} летит выше 1500 км, где заканчивается модель атмосферы ГОСТ. Сопротивление получено грубой экстраполяцией.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/budget.py" />
   <source>Burns of {name} in the span: {count}, of {total:.2f} m/s in all.</source>
   <translation>Включений двигателя {name} на интервале: {count}, всего {total:.2f} м/с.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/budget.py" />
   <source>{burns} Keeping takes {yearly:.2f} m/s a year.</source>
   <translation>{burns} На поддержание орбиты уходит {yearly:.2f} м/с в год.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/course.py" />
   <source>Beyond its manoeuvre of {time}, {name} is in no orbit about the Earth. Check the size of that manoeuvre.</source>
   <translation>За манёвром {time} у {name} нет околоземной орбиты. Проверьте величину этого манёвра.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>Its eccentricity is {e:.3f}, and only an orbit under {limit:g} can be kept.</source>
   <translation>Её эксцентриситет равен {e:.3f}, а поддерживать можно орбиту с эксцентриситетом до {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>The orbit of {name} cannot be kept. {cause}</source>
   <translation>Орбиту {name} поддерживать не удаётся. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>Near {time} it leaves a band of ±{band_km:g} km within {count} revolutions of a correction. Widen the band, or raise the orbit.</source>
   <translation>Около {time} она выходит из допуска ±{band_km:g} км раньше, чем через {count} витка после коррекции. Расширьте допуск или поднимите орбиту.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>From {time} on, {name} is kept within {band_km:g} km of the mean height {height_km:.1f} km.</source>
   <translation>С {time} средняя высота {name} поддерживается равной {height_km:.1f} км с допуском ±{band_km:g} км.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>A track is held at its nodes, so the orbit must be {limit:g}° or more from the equator. Hold the height instead.</source>
   <translation>Трасса поддерживается по узлам, поэтому орбита должна быть наклонена к экватору не менее чем на {limit:g}°. Поддерживайте высоту.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>Days in its cycle: {days}; revolutions: {count}.</source>
   <translation>Суток в цикле: {days}; витков: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>Its mean height is {height_km:.1f} km, and the nearest track with this cycle repeats at about {wanted_km:.0f} km. {cycle} Change the height or the cycle.</source>
   <translation>Её средняя высота {height_km:.1f} км, а ближайшая трасса с таким циклом повторяется на высоте около {wanted_km:.0f} км. {cycle} Измените высоту или цикл.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/keeping.py" />
   <source>From {time} on, {name} is kept within {band_km:g} km of a repeat track at the mean height {height_km:.1f} km. {cycle}</source>
   <translation>С {time} повторяющаяся трасса {name} поддерживается с допуском ±{band_km:g} км на средней высоте {height_km:.1f} км. {cycle}</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/stretches.py" />
   <source>{name} re-enters on {time}.</source>
   <translation>Спутник {name} сходит с орбиты {time}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/burns/stretches.py" />
   <source>{name} has no orbit before {time}.</source>
   <translation>У спутника {name} нет орбиты до {time}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Planes</source>
   <translation>Плоскости</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Phasing</source>
   <translation>Фазирование</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Each plane leads the last by this many 360°/satellites</source>
   <translation>Каждая плоскость опережает предыдущую на столько долей 360°/(число спутников)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Pattern</source>
   <translation>Схема</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Delta: nodes over 360°</source>
   <translation>Дельта: узлы на 360°</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Star: nodes over 180°</source>
   <translation>Звезда: узлы на 180°</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>First node</source>
   <translation>Первый узел</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>Its longitude at the start</source>
   <translation>Его долгота в начале интервала</translation>
  </message>
  <message>
   <location filename="../../core/orbit/circular.py" />
   <source>The planes must share the satellites equally.</source>
   <translation>Спутники должны делиться между плоскостями поровну.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>The perigee is {depth_km:.0f} km under ground. Distances count from the Earth's centre, 6378 km below the equator.</source>
   <translation>Перигей на {depth_km:.0f} км под землёй. Расстояния отсчитываются от центра Земли, до экватора от него 6378 км.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>The apogee must be within {limit_km:.0f} km.</source>
   <translation>Апогей должен быть не дальше {limit_km:.0f} км.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Semi-major axis</source>
   <translation>Большая полуось</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Eccentricity</source>
   <translation>Эксцентриситет</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Ascending node</source>
   <translation>Восходящий узел</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Right ascension of the ascending node, in GCRS (J2000)</source>
   <translation>Прямое восхождение восходящего узла в GCRS (J2000)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Argument of perigee</source>
   <translation>Аргумент перигея</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Mean anomaly</source>
   <translation>Средняя аномалия</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Frame</source>
   <translation>Система координат</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Position x, y, z</source>
   <translation>Координаты x, y, z</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>Velocity x, y, z</source>
   <translation>Скорость x, y, z</translation>
  </message>
  <message>
   <location filename="../../core/orbit/elements.py" />
   <source>The speed must be under {limit:.3f} km/s, or it escapes.</source>
   <translation>Скорость должна быть меньше {limit:.3f} км/с, иначе спутник покинет Землю.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>The states of {name} are up to {minutes:.0f} min apart, too far to interpolate. The orbit between them is integrated.</source>
   <translation>Векторы состояния спутника {name} заданы с шагом до {minutes:.0f} мин — слишком редко для интерполяции. Орбита между ними получена интегрированием.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>The velocities of {name} do not fit its positions, and are not used. Check the units and the frame in its file.</source>
   <translation>Скорости спутника {name} не согласуются с его положениями и не используются. Проверьте единицы и систему координат в файле.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>Manoeuvres of {name} that its file does not mark: {count}, the greatest of {size:.2f} m/s at {time}. Each is taken as instant; during a long burn the position may be off by up to {error:.3f} km.</source>
   <translation>Манёвров спутника {name}, не отмеченных в файле: {count}; наибольший — {size:.2f} м/с, {time}. Каждый считается мгновенным; при долгой работе двигателя ошибка положения может достигать {error:.3f} км.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>Between the states of {name} the position may be off by about {error:.2f} km, most near {time}. They are too far apart or too coarsely rounded, or one is wrong.</source>
   <translation>Между узлами эфемериды спутника {name} ошибка положения может составлять около {error:.2f} км, больше всего вблизи {time}. Узлы слишком редки, грубо округлены, или один из них ошибочен.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>The states of {name} are too few or too far apart.</source>
   <translation>Векторов состояния спутника {name} слишком мало, или они слишком редки.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>The ephemeris of {name} has gaps in the span: {count}, the first from {first} to {last}.</source>
   <translation>В эфемериде спутника {name} на этом интервале есть пропуски: {count}, первый с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/ephemeris.py" />
   <source>The ephemeris of {name} covers only {first} to {last}.</source>
   <translation>Эфемерида спутника {name} охватывает только период с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fit_stretch.py" />
   <source>Empty: a day before the end, or several days for a TLE</source>
   <translation>Пусто: за сутки до конца, а для TLE — за несколько суток</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fit_stretch.py" />
   <source>Empty: the end of the file</source>
   <translation>Пусто: конец файла</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fit_stretch.py" />
   <source>The end must come after the start.</source>
   <translation>Конец должен быть позже начала.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/batch.py" />
   <source>Fitting the orbit</source>
   <translation>Уточнение орбиты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/batch.py" />
   <source>No orbit fits these states under the chosen forces. Check the force model, and the frame, the units and the times in the file, or choose another stretch.</source>
   <translation>При выбранных силах этим данным не отвечает никакая орбита. Проверьте модель сил, а также систему координат, единицы и время в файле, или выберите другой мерный интервал.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/observations.py" />
   <source>A fit needs at least {fewest} states, and its stretch holds {count}. The file runs from {first} to {last}.</source>
   <translation>Для уточнения нужно точек не меньше {fewest}, а в мерном интервале их {count}. Файл охватывает время с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/observations.py" />
   <source>A fit takes at most {days} days. Choose a later start.</source>
   <translation>Мерный интервал — не более {days} сут. Выберите более позднее начало.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The orbit of {name} is fitted to its file from {first} to {last}, with residuals of {rms_m:,.2f} m (root mean square).</source>
   <translation>Орбита спутника {name} уточнена по файлу с {first} по {last}; среднеквадратичная невязка {rms_m:,.2f} м.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The force model lacks drag or radiation pressure, so the fit of {name} cannot estimate it. The forces “Full” fit and forecast far better.</source>
   <translation>В модели сил нет сопротивления воздуха или светового давления, поэтому для спутника {name} они не определяются. С полной моделью сил уточнение и прогноз намного точнее.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{coefficient} of {name} is {value:.3g}, from the states before the manoeuvre: those after it are too few to tell.</source>
   <translation>{coefficient} спутника {name} равен {value:.3g} по данным до манёвра: после него данных слишком мало.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{name} makes a manoeuvre of about {size:.3g} m/s near {time}. Only the states after it are fitted.</source>
   <translation>Спутник {name} выполняет манёвр примерно на {size:.3g} м/с около {time}. Орбита уточнена только по данным после него.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The states of {name} pass to another orbit near {time}: a long manoeuvre, several, or two solutions joined. Only the states after that are fitted.</source>
   <translation>Около {time} данные спутника {name} переходят на другую орбиту: это долгий манёвр, несколько манёвров или стык двух решений. Орбита уточнена только по последующим данным.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>Outliers left out of the fit of {name}: {count} of {all}.</source>
   <translation>Выбросов, отброшенных при уточнении орбиты спутника {name}: {count} из {all}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The last states of {name}, after {time}, are outliers. If a manoeuvre began there, the forecast is wrong.</source>
   <translation>Последние точки спутника {name}, после {time}, отброшены как выбросы. Если там начался манёвр, прогноз неверен.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The fit of {name} rests on one element set, and shares its errors. A history of several days gives a better orbit.</source>
   <translation>Орбита спутника {name} уточнена по одному набору элементов и несёт его ошибки. Наборы за несколько суток дадут более точную орбиту.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The residuals of {name} are large. Unless its file is that rough, check the force model, the file's frame and time scale, or take a shorter stretch.</source>
   <translation>Невязки спутника {name} велики. Если файл не настолько груб, проверьте модель сил, систему координат и шкалу времени файла или сократите мерный интервал.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{coefficient} of {name} is held at {value:.3g}: these states cannot tell it.</source>
   <translation>{coefficient} спутника {name} оставлен равным {value:.3g}: по этим данным он не определяется.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{cause} It goes with an assumed {mass_kg:g} kg and {area_m2:g} m², so give the true ones.</source>
   <translation>{cause} При этом приняты масса {mass_kg:g} кг и площадь {area_m2:g} м²; задайте настоящие.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{coefficient} of {name} would be negative, which is absurd, and is set to 0. The likely cause is thrust, or a file that was computed with other forces.</source>
   <translation>{coefficient} спутника {name} получается отрицательным, что невозможно, и принят равным 0. Вероятная причина — тяга двигателя или файл, рассчитанный с другими силами.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{coefficient} of {name} comes out at {value:.3g}, absurdly far from the given {usual:g}. The likely cause is another definition or unit of it, or else thrust.</source>
   <translation>{coefficient} спутника {name} получился равным {value:.3g}, неправдоподобно далеко от заданного {usual:g}. Вероятная причина — другое его определение или единица измерения либо тяга двигателя.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The likely cause is that its mass and area are not given</source>
   <translation>Вероятная причина — не заданы масса и площадь</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The likely cause is a wrong mass or cross-section, or else thrust</source>
   <translation>Вероятная причина — неверная масса или площадь сечения либо тяга двигателя</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>The likely cause is a wrong mass or sunlit area</source>
   <translation>Вероятная причина — неверная масса или освещённая площадь</translation>
  </message>
  <message>
   <location filename="../../core/orbit/fitting/remarks.py" />
   <source>{coefficient} of {name} comes out at {value:.2f}, which is absurd for a real body. {cause}: the usual {usual:g} would need {area_m2:.3g} m² for {mass_kg:g} kg. A wrong mass or area does not harm the forecast.</source>
   <translation>{coefficient} спутника {name} получился равным {value:.2f}, что для реального тела неправдоподобно. {cause}: обычному значению {usual:g} отвечает {area_m2:.3g} м² при {mass_kg:g} кг. Ошибка в массе или площади прогнозу не вредит.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/flight_notes.py" />
   <source>{name} has no mass or no cross-section. Drag and radiation pressure assume {mass_kg:g} kg and {area_m2:g} m².</source>
   <translation>У спутника {name} не заданы масса или мидель. Для торможения и светового давления приняты {mass_kg:g} кг и {area_m2:g} м².</translation>
  </message>
  <message>
   <location filename="../../core/orbit/flight_notes.py" />
   <source>{name} has no mass or no cross-section. Radiation pressure assumes {mass_kg:g} kg and {area_m2:g} m².</source>
   <translation>У {name} не задана масса или мидель. Для светового давления приняты {mass_kg:g} кг и {area_m2:g} м².</translation>
  </message>
  <message>
   <location filename="../../core/orbit/flight_notes.py" />
   <source>Manoeuvres of {name} that are not flown between its epoch and this span: {count}.</source>
   <translation>Манёвров {name}, которые не выполняются между эпохой и этим интервалом: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/flight_notes.py" />
   <source>Air drag is not among the forces, so the keeping of {name} has none to cancel.</source>
   <translation>Сопротивление атмосферы не входит в модель сил, поэтому при поддержании орбиты {name} оно не компенсируется.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/flight_notes.py" />
   <source>{name} is not kept before its epoch or its last manoeuvre.</source>
   <translation>До эпохи и до последнего манёвра орбита {name} не поддерживается.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Planets</source>
   <translation>Планеты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Solid and pole tides</source>
   <translation>Твёрдые и полюсный приливы</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Air tide</source>
   <translation>Атмосферный прилив</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Radiation pressure</source>
   <translation>Световое давление</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Air drag</source>
   <translation>Сопротивление атмосферы</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Relativity</source>
   <translation>Релятивистские эффекты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Moon's flattening</source>
   <translation>Сжатие Луны</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Two-body</source>
   <translation>Задача двух тел</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>J2</source>
   <translation>J2</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Standard</source>
   <translation>Стандартная</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Full</source>
   <translation>Полная</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Gravity degree</source>
   <translation>Степень геопотенциала</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Degree of EGM2008; 0 is a point mass</source>
   <translation>Степень EGM2008; 0 — материальная точка</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Forces</source>
   <translation>Силы</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Gravity order</source>
   <translation>Порядок геопотенциала</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Empty: as the degree. Degree 2 with order 0 is J2 alone</source>
   <translation>Пусто: как степень. Степень 2 с порядком 0 — только J2</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>NRLMSIS 2.1, non-commercial</source>
   <translation>NRLMSIS 2.1, некоммерческая</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>GOST R 25645.166-2004</source>
   <translation>ГОСТ Р 25645.166-2004</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>NRLMSIS 2.1 is licensed for research and other non-commercial use only. NRLMSISE-00 and GOST are free for any use</source>
   <translation>Лицензия NRLMSIS 2.1 разрешает только научное и другое некоммерческое использование. NRLMSISE-00 и ГОСТ можно использовать в любых целях</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Activity for the air</source>
   <translation>Активность для атмосферы</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Recorded or forecast</source>
   <translation>Наблюдения и прогноз</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Constant</source>
   <translation>Постоянная</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Solar flux F10.7</source>
   <translation>Поток F10.7</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>sfu</source>
   <translation>с.е.п.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Index Ap</source>
   <translation>Индекс Ap</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Integrator</source>
   <translation>Интегратор</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Automatic</source>
   <translation>Автоматически</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Gauss-Everhart</source>
   <translation>Гаусса — Эверхарта</translation>
  </message>
  <message>
   <location filename="../../core/orbit/forces.py" />
   <source>Gauss-Jackson</source>
   <translation>Гаусса — Джексона</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Of the ignition</source>
   <translation>Момент включения двигателя</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Along-track</source>
   <translation>Вдоль орбиты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Positive raises the orbit</source>
   <translation>Положительный импульс поднимает орбиту</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Radial</source>
   <translation>По радиусу</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Positive is up</source>
   <translation>Положительное направление — вверх</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Cross-track</source>
   <translation>По нормали</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Positive is to the left of the flight</source>
   <translation>Положительное направление — влево по ходу полёта</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Change of velocity x, y, z</source>
   <translation>Приращение скорости x, y, z</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Axes</source>
   <translation>Оси</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>By the radius (RTN)</source>
   <translation>По радиусу (RTN)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>By the velocity (TNW)</source>
   <translation>По скорости (TNW)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Duration</source>
   <translation>Длительность</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>0 is an impulse</source>
   <translation>0 — мгновенный импульс</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Propellant</source>
   <translation>Расход топлива</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>The mass falls by this</source>
   <translation>На столько уменьшается масса</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Hold</source>
   <translation>Поддерживать</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>The mean height</source>
   <translation>Среднюю высоту</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>The repeat track</source>
   <translation>Повторяющуюся трассу</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Band, either way</source>
   <translation>Допуск, ±</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>How far the mean height, or the track at the equator, may stray</source>
   <translation>Насколько может отклоняться средняя высота или трасса на экваторе</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>Repeat cycle</source>
   <translation>Цикл повторения</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>The number of revolutions in it follows from the height</source>
   <translation>Число витков в нём определяется высотой</translation>
  </message>
  <message>
   <location filename="../../core/orbit/manoeuvres.py" />
   <source>The manoeuvre of {time} begins before the one before it has ended.</source>
   <translation>Манёвр {time} начинается раньше, чем закончится предыдущий.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>SGP4 finds no orbit above the ground in these elements.</source>
   <translation>По этим элементам SGP4 не находит орбиты над поверхностью Земли.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>The elements of {name} are from {date} and are used up to {days:.0f} days from it. Expect errors of tens of kilometres or more; get elements nearer the span.</source>
   <translation>Элементы спутника {name} даны на {date}, а используются на удалении до {days:.0f} сут. Ошибки могут составить десятки километров и больше; возьмите элементы ближе к интервалу.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>SGP4 gives {name} no orbit before {time}.</source>
   <translation>По SGP4 у спутника {name} нет орбиты до {time}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>By SGP4, {name} re-enters on {time}.</source>
   <translation>По SGP4 спутник {name} сходит с орбиты {time}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>SGP4 gives {name} no orbit after {time}.</source>
   <translation>По SGP4 у спутника {name} нет орбиты после {time}.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/mean_elements.py" />
   <source>The file has {count} element sets of {name}. Each time takes the nearest, so the orbit jumps a little between two sets.</source>
   <translation>Наборов элементов спутника {name} в файле: {count}. Для каждого момента берётся ближайший, поэтому между наборами орбита немного скачет.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>The mean one, over the equatorial radius of 6378.137 km</source>
   <translation>Средняя, над экваториальным радиусом 6378,137 км</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Shape</source>
   <translation>Форма</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Circular</source>
   <translation>Круговая</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Elliptic</source>
   <translation>Эллиптическая</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Perigee height</source>
   <translation>Высота перигея</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Apogee height</source>
   <translation>Высота апогея</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Sun-synchronous</source>
   <translation>Солнечно-синхронная</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Node given by</source>
   <translation>Узел задаёт</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Local time</source>
   <translation>Местное время</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Longitude</source>
   <translation>Долгота</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Local time of the node</source>
   <translation>Местное время узла</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Mean solar time, such as 22:30</source>
   <translation>Среднее солнечное время, например 22:30</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>At the epoch</source>
   <translation>На эпоху</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Node</source>
   <translation>Узел</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Ascending</source>
   <translation>Восходящий</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Descending</source>
   <translation>Нисходящий</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>Past the node</source>
   <translation>Угол от узла</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>How far along the orbit the satellite is at the epoch</source>
   <translation>Насколько спутник продвинулся по орбите к эпохе</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>The apogee must not be under the perigee.</source>
   <translation>Апогей не может быть ниже перигея.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/planned.py" />
   <source>No orbit so high is sun-synchronous. A circular one lies under 5980 km.</source>
   <translation>На такой высоте солнечно-синхронных орбит нет. Круговая лежит ниже 5980 км.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/refinement.py" />
   <source>This orbit is too low to stay up. Choose a higher one.</source>
   <translation>Эта орбита слишком низка, спутник на ней не удержится. Выберите более высокую.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/sources.py" />
   <source>No orbit has {motion:g} revolutions a day, eccentricity {e:g} and inclination {i_deg:g}°.</source>
   <translation>Не бывает орбиты с числом витков в сутки {motion:g}, эксцентриситетом {e:g} и наклонением {i_deg:g}°.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/sources.py" />
   <source>The state at {time} is not that of an Earth satellite in km and km/s.</source>
   <translation>Вектор состояния на {time} не похож на вектор спутника Земли в км и км/с.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/sources.py" />
   <source>This file is about a satellite of {centre}, not of the Earth.</source>
   <translation>Этот файл относится к спутнику тела {centre}, а не Земли.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/sources.py" />
   <source>A file with {key} “{value}” cannot be used.</source>
   <translation>Файл, в котором {key} — «{value}», использовать нельзя.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/sources.py" />
   <source>The times must increase, but {time} does not.</source>
   <translation>Время должно возрастать, а на {time} это не так.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>TLE, a CCSDS message, SP3, CPF, STK, Earth Explorer, or a table of states</source>
   <translation>TLE, сообщение CCSDS, SP3, CPF, STK, Earth Explorer или таблица векторов состояния</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>The time at which the orbit is given</source>
   <translation>Момент, на который задана орбита</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Elements</source>
   <translation>Элементы</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>State vector</source>
   <translation>Вектор состояния</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Orbit text</source>
   <translation>Текст орбиты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Satellite in the file</source>
   <translation>Спутник в файле</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Its name or catalogue number, if the file holds several</source>
   <translation>Его имя или номер по каталогу, если в файле их несколько</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Frame of the states</source>
   <translation>Система координат</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>For a table that does not name it</source>
   <translation>Для таблицы, в которой она не указана</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Inertial (J2000)</source>
   <translation>Инерциальная (J2000)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Mean of date (MOD)</source>
   <translation>Средняя на дату (MOD)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>True of date (TOD)</source>
   <translation>Истинная на дату (TOD)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>That of SGP4 (TEME)</source>
   <translation>Система SGP4 (TEME)</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>GSE</source>
   <translation>GSE</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>GSM</source>
   <translation>GSM</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>SM</source>
   <translation>SM</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Fit the orbit to the file</source>
   <translation>Уточнить орбиту по файлу</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Every study then uses the fitted orbit, past the file's end too</source>
   <translation>Тогда все расчёты используют уточнённую орбиту, в том числе после конца файла</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Mass</source>
   <translation>Масса</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>For drag and radiation pressure</source>
   <translation>Для торможения и светового давления</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Cross-section</source>
   <translation>Мидель</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Drag coefficient</source>
   <translation>Коэффициент сопротивления</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Empty: 2.2</source>
   <translation>Пусто: 2,2</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Reflectivity</source>
   <translation>Коэффициент отражения</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>1 absorbs all light, 2 is a mirror. Empty: 1.3</source>
   <translation>1 — полное поглощение, 2 — зеркало. Пусто: 1,3</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Sunlit area</source>
   <translation>Освещённая площадь</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Empty: the cross-section</source>
   <translation>Пусто: как мидель</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Ballistic coefficient</source>
   <translation>Баллистический коэффициент</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>The drag coefficient times the cross-section, over twice the mass</source>
   <translation>Произведение коэффициента сопротивления на мидель, делённое на удвоенную массу</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Revolution at the epoch</source>
   <translation>Номер витка на эпоху</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Every study counts on from this number</source>
   <translation>Во всех расчётах витки отсчитываются от этого номера</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Take the revolution from the TLE or OMM</source>
   <translation>Взять номер витка из TLE или OMM</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Manoeuvres</source>
   <translation>Манёвры</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Station-keeping</source>
   <translation>Поддержание орбиты</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Give the orbit in one way: its height, elements, a state, a file or text.</source>
   <translation>Задайте орбиту одним способом: высотой, элементами, вектором состояния, файлом или текстом.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>An orbit file has its own epoch; leave this one out.</source>
   <translation>У файла орбиты своя эпоха; эту не задавайте.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>This is only for an orbit from a file.</source>
   <translation>Это только для орбиты из файла.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>The area must be under 100 m² for each kilogram.</source>
   <translation>Площадь должна быть меньше 100 м² на килограмм.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Give either the ballistic coefficient or the drag coefficient.</source>
   <translation>Задайте либо баллистический коэффициент, либо коэффициент сопротивления.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>Either type the revolution or take the file's.</source>
   <translation>Либо введите номер витка, либо возьмите его из файла.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>A manoeuvre uses propellant, so give the mass.</source>
   <translation>Манёвр расходует топливо, поэтому задайте массу.</translation>
  </message>
  <message>
   <location filename="../../core/orbit/spacecraft.py" />
   <source>The manoeuvres use more propellant than the satellite's whole mass.</source>
   <translation>Манёвры расходуют больше топлива, чем вся масса спутника.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Sun and shadow</source>
   <translation>Солнце и тень</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Air</source>
   <translation>Атмосфера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Magnetic coordinates</source>
   <translation>Магнитные координаты</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>L shell</source>
   <translation>L-оболочка</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Footpoints</source>
   <translation>Основания силовой линии</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Conjugate point</source>
   <translation>Сопряжённая точка</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Line of sight</source>
   <translation>Луч зрения</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Position vectors</source>
   <translation>Векторы положения</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>Velocity</source>
   <translation>Скорость</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>“{name}” belongs to the satellite: the observed place has none.</source>
   <translation>«{name}» относится к спутнику: у наблюдаемой точки такого параметра нет.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/catalogue.py" />
   <source>“{name}” has no height to choose. Only footpoints, the conjugate point and the observed place have one.</source>
   <translation>Для «{name}» высота не выбирается. Она есть только у оснований линии, сопряжённой и наблюдаемой точек.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/air.py" />
   <source>By the atmosphere and the indices of the force model, whether or not drag is on.</source>
   <translation>По модели атмосферы и индексам из модели сил, даже если сопротивление не учитывается.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/air.py" />
   <source>Air is given from the ground to 4000 km, and by GOST to 1500 km.</source>
   <translation>Плотность определена от поверхности до 4000 км, а по ГОСТ — до 1500 км.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Corrected coordinates are not defined this near the magnetic equator.</source>
   <translation>Так близко к магнитному экватору исправленные координаты не определены.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The field along the local geodetic axis.</source>
   <translation>Составляющая поля по оси местной геодезической системы.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field strength</source>
   <translation>Модуль поля</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The length of the field vector.</source>
   <translation>Длина вектора магнитного поля.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field north</source>
   <translation>Поле, на север</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field east</source>
   <translation>Поле, на восток</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field down</source>
   <translation>Поле, вниз</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Magnetic declination</source>
   <translation>Магнитное склонение</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Of the field from geographic north, positive to the east.</source>
   <translation>Угол поля от географического севера, положительный к востоку.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Magnetic inclination</source>
   <translation>Магнитное наклонение</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Of the field, positive below the horizontal.</source>
   <translation>Угол поля с горизонтом, положительный вниз.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field to axis</source>
   <translation>Угол поля с осью</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The angle between the field and an axis of GCRS.</source>
   <translation>Угол между полем и осью GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field to Sun</source>
   <translation>Угол поле — Солнце</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The angle between the field and the direction to the Sun.</source>
   <translation>Угол между полем и направлением на Солнце.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field in GSM</source>
   <translation>Поле в GSM</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The field along an axis of GSM.</source>
   <translation>Составляющая поля по оси GSM.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Field in GSW</source>
   <translation>Поле в GSW</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The field along an axis of GSW.</source>
   <translation>Составляющая поля по оси GSW.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Dipole moment</source>
   <translation>Дипольный момент</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Of IGRF on the date, as the dipole's field at its equator at 6371.2 km.</source>
   <translation>По IGRF на дату, как поле диполя на его экваторе на расстоянии 6371,2 км.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Corrected latitude</source>
   <translation>Исправленная широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>As AACGM-v2: of the dipole line that meets this IGRF line at the dipole's equator.</source>
   <translation>Как в AACGM-v2: широта дипольной линии, которая встречает эту линию IGRF на экваторе диполя.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Corrected longitude</source>
   <translation>Исправленная долгота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>As AACGM-v2: the dipole longitude at which the IGRF line meets the dipole's equator.</source>
   <translation>Как в AACGM-v2: дипольная долгота, на которой линия IGRF пересекает экватор диполя.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Magnetic local time</source>
   <translation>Магнитное местное время</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>12 h plus the corrected longitude from that of the subsolar point at 700 km.</source>
   <translation>12 ч плюс исправленная долгота, отсчитанная от подсолнечной точки на высоте 700 км.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Dipole latitude</source>
   <translation>Дипольная широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>From the equator of the centred dipole of the date.</source>
   <translation>От экватора центрального диполя на эту дату.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Dipole longitude</source>
   <translation>Дипольная долгота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>About the centred dipole, from the meridian through the geographic south pole.</source>
   <translation>Вокруг центрального диполя, от меридиана через южный географический полюс.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Dipole local time</source>
   <translation>Дипольное местное время</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>12 h plus the dipole longitude from that of the Sun.</source>
   <translation>12 ч плюс дипольная долгота, отсчитанная от долготы Солнца.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Dipole tilt</source>
   <translation>Наклон диполя</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Of the dipole from the z axis of GSM, positive when its north leans to the Sun.</source>
   <translation>Угол диполя с осью z GSM, положительный, когда его северный конец наклонён к Солнцу.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Auroral longitude</source>
   <translation>Авроральная долгота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Vector-M's longitude about a fixed eccentric dipole.</source>
   <translation>Долгота программы «Вектор-М» вокруг неподвижного эксцентричного диполя.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Auroral time</source>
   <translation>Авроральное время</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>12 h plus the auroral longitude from that of the subsolar point.</source>
   <translation>12 ч плюс авроральная долгота, отсчитанная от подсолнечной точки.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Auroral zone</source>
   <translation>Авроральная зона</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Where the point's field line lies in Starkov's oval.</source>
   <translation>Где лежит силовая линия точки относительно овала Старкова.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>The boundary's corrected latitude at the point's MLT, in its hemisphere.</source>
   <translation>Исправленная широта границы при MLT точки, в её полушарии.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Oval, poleward edge</source>
   <translation>Полюсная граница овала</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Oval, equatorward edge</source>
   <translation>Экваториальная граница овала</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/field.py" />
   <source>Diffuse aurora, equatorward edge</source>
   <translation>Экваториальная граница диффузного свечения</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Imager from the nadir</source>
   <translation>Угол имаджера от надира</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>The angle between the imager's axis and the direction to the Earth's centre.</source>
   <translation>Угол между осью имаджера и направлением на центр Земли.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Imager's right ascension</source>
   <translation>Прямое восхождение оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Of the imager's axis, in GCRS.</source>
   <translation>Для оси имаджера, в GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Imager's declination</source>
   <translation>Склонение оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Range to the observed place</source>
   <translation>Дальность до наблюдаемой точки</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>From the imager, along the line of sight.</source>
   <translation>От имаджера, по лучу зрения.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Sight to the vertical</source>
   <translation>Угол луча зрения с вертикалью</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>The angle between the line of sight and the vertical of the observed place, to 90°.</source>
   <translation>Угол между лучом зрения и вертикалью в наблюдаемой точке, до 90°.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>Sight to the field line</source>
   <translation>Угол луча зрения с силовой линией</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/imager.py" />
   <source>The angle between the line of sight and the field at the observed place, to 90°.</source>
   <translation>Угол между лучом зрения и полем в наблюдаемой точке, до 90°.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>{place}: latitude</source>
   <translation>{place}: широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>{place}: longitude</source>
   <translation>{place}: долгота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>{place}: solar zenith angle</source>
   <translation>{place}: зенитный угол Солнца</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Footpoint</source>
   <translation>Основание линии</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Where the line passes the footpoint height in the point's own hemisphere.</source>
   <translation>Где силовая линия проходит высоту основания в полушарии самой точки.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>North footpoint</source>
   <translation>Северное основание</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Where the line's northern end passes the footpoint height.</source>
   <translation>Где северный конец силовой линии проходит высоту основания.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>South footpoint</source>
   <translation>Южное основание</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Where the line's southern end passes the footpoint height.</source>
   <translation>Где южный конец силовой линии проходит высоту основания.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Of the conjugate point: on the same field line, in the other hemisphere.</source>
   <translation>Для сопряжённой точки: на той же силовой линии, в другом полушарии.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate latitude</source>
   <translation>Сопряжённая широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate longitude</source>
   <translation>Сопряжённая долгота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate height</source>
   <translation>Сопряжённая высота</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate solar zenith angle</source>
   <translation>Зенитный угол Солнца в сопряжённой точке</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate solar azimuth</source>
   <translation>Азимут Солнца в сопряжённой точке</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>At the conjugate point, from north, eastward. The old code counts from south.</source>
   <translation>В сопряжённой точке, от севера к востоку. Старый код отсчитывается от юга.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate true solar time</source>
   <translation>Истинное солнечное время в сопряжённой точке</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/line.py" />
   <source>Conjugate local mean time</source>
   <translation>Среднее местное время в сопряжённой точке</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>An osculating element in GCRS.</source>
   <translation>Оскулирующий элемент в GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Latitude</source>
   <translation>Широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Geodetic, on WGS84.</source>
   <translation>Геодезическая, на WGS84.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>East of Greenwich.</source>
   <translation>К востоку от Гринвича.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Above the WGS84 ellipsoid.</source>
   <translation>Над эллипсоидом WGS84.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Distance</source>
   <translation>Расстояние</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>From the Earth's centre.</source>
   <translation>От центра Земли.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Geocentric latitude</source>
   <translation>Геоцентрическая широта</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>The angle to the equator at the Earth's centre.</source>
   <translation>Угол с плоскостью экватора в центре Земли.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Right ascension</source>
   <translation>Прямое восхождение</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Longitude in the inertial frame GCRS.</source>
   <translation>Долгота в абсолютной системе GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Declination</source>
   <translation>Склонение</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Latitude in the inertial frame GCRS.</source>
   <translation>Широта в абсолютной системе GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Inertial</source>
   <translation>Абсолютная</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position in GCRS: z to the pole and x to the equinox of J2000.</source>
   <translation>Положение в GCRS: z к полюсу, x к точке весеннего равноденствия J2000.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Earth-fixed</source>
   <translation>Вращающаяся</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position in ITRS: z to the pole, x to the Greenwich meridian.</source>
   <translation>Положение в ITRS: z к полюсу, x к Гринвичскому меридиану.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position with x to the Sun and z to the pole of the ecliptic.</source>
   <translation>Положение: x к Солнцу, z к полюсу эклиптики.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position with x to the Sun, and the dipole in the plane of x and z.</source>
   <translation>Положение: x к Солнцу, диполь в плоскости x и z.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>GSW</source>
   <translation>GSW</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position with x against the solar wind, and the dipole in the plane of x and z.</source>
   <translation>Положение: ось x навстречу солнечному ветру, диполь в плоскости x и z.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position with z along the dipole, and the Sun in the plane of x and z.</source>
   <translation>Положение: z вдоль диполя, Солнце в плоскости x и z.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>MAG</source>
   <translation>MAG</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position with z along the dipole, and y normal to it and to the Earth's axis.</source>
   <translation>Положение: z вдоль диполя, y перпендикулярна ему и оси Земли.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Ecliptic</source>
   <translation>Эклиптическая</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position from the Earth's centre, on the mean ecliptic and equinox of J2000.</source>
   <translation>Положение от центра Земли, в системе средней эклиптики и равноденствия J2000.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Heliocentric</source>
   <translation>Гелиоцентрическая</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Position from the Sun's centre, with the axes of GCRS.</source>
   <translation>Положение от центра Солнца, в осях GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>In the inertial frame GCRS.</source>
   <translation>В абсолютной системе GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Inertial velocity</source>
   <translation>Абсолютная скорость</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity in GCRS.</source>
   <translation>Скорость в GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Earth-fixed velocity</source>
   <translation>Относительная скорость</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity in ITRS.</source>
   <translation>Скорость в ITRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Earth-fixed velocity along the local geodetic axis.</source>
   <translation>Скорость относительно Земли по оси местной геодезической системы.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity north</source>
   <translation>Скорость на север</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity east</source>
   <translation>Скорость на восток</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity down</source>
   <translation>Скорость вниз</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Heading</source>
   <translation>Курс</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Of the Earth-fixed velocity, from north, positive to the east.</source>
   <translation>Угол скорости относительно Земли от севера, положительный к востоку.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Descent angle</source>
   <translation>Угол снижения</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Of the Earth-fixed velocity, positive below the horizontal.</source>
   <translation>Угол скорости относительно Земли с горизонтом, положительный вниз.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Velocity to axis</source>
   <translation>Угол скорости с осью</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>The angle between the inertial velocity and an axis of GCRS.</source>
   <translation>Угол между абсолютной скоростью и осью GCRS.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>True anomaly</source>
   <translation>Истинная аномалия</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Argument of latitude</source>
   <translation>Аргумент широты</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>The angle along the orbit from the ascending node.</source>
   <translation>Угол вдоль орбиты от восходящего узла.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Revolution</source>
   <translation>Виток</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>One more at each ascending node, from the satellite's own number at its epoch, or else from 1 at the start of the span.</source>
   <translation>Растёт на 1 в каждом восходящем узле, начиная с номера витка спутника на эпоху, а без него — с 1 в начале интервала.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Beta angle</source>
   <translation>Угол бета</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/orbit.py" />
   <source>Of the Sun above the orbit's plane, positive on the side of the angular momentum.</source>
   <translation>Возвышение Солнца над плоскостью орбиты, положительное со стороны кинетического момента.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>McIlwain L</source>
   <translation>Параметр Мак-Илвайна L</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Of a particle that mirrors at the point, with the dipole moment of the date.</source>
   <translation>Для частицы, которая отражается в этой точке, с дипольным моментом на эту дату.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Invariant latitude on the ground</source>
   <translation>Инвариантная широта на поверхности</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>The arccosine of 1/√L.</source>
   <translation>Арккосинус 1/√L.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>L is less than 1.</source>
   <translation>L меньше 1.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Invariant latitude at the point</source>
   <translation>Инвариантная широта точки</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>The unsigned latitude at which a dipole has this L and this field strength.</source>
   <translation>Широта (без знака), на которой у диполя такие же L и модуль поля.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Invariant radius</source>
   <translation>Инвариантный радиус</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>The distance at which a dipole has this L and this field strength.</source>
   <translation>Расстояние, на котором у диполя такие же L и модуль поля.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Equatorial pitch cosine</source>
   <translation>Косинус экваториального питч-угла</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>The cosine of the pitch angle at the equator of a particle that mirrors here.</source>
   <translation>Косинус питч-угла на магнитном экваторе для частицы, которая отражается в этой точке.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Field at the line's equator</source>
   <translation>Поле на экваторе линии</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>The weakest field on the line, between the point and its mirror point.</source>
   <translation>Наименьшее поле на силовой линии между точкой и её зеркальной точкой.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Field over that at the equator</source>
   <translation>Отношение поля к экваториальному</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>B/BEQU: the field strength at the point, divided by the weakest on its line.</source>
   <translation>B/BEQU: модуль поля в точке, делённый на наименьший на её силовой линии.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Weakest ground field (1960)</source>
   <translation>Минимум поля на поверхности (1960)</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>On this L shell, from Vector-M's table, which fits the field of about 1960.</source>
   <translation>На этой L-оболочке, по таблице программы «Вектор-М», отвечающей полю около 1960 года.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Lowest mirror height (1960)</source>
   <translation>Минимальная высота отражения (1960)</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/shell.py" />
   <source>Of the drift shell in the field of about 1960; today up to 660 km too high.</source>
   <translation>Для дрейфовой оболочки в поле около 1960 года; сейчас завышена на величину до 660 км.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Sunlit</source>
   <translation>Свет</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Penumbra</source>
   <translation>Полутень</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Umbra</source>
   <translation>Тень</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>First quarter</source>
   <translation>Первая четверть</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Second quarter</source>
   <translation>Вторая четверть</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Third quarter</source>
   <translation>Третья четверть</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Fourth quarter</source>
   <translation>Четвёртая четверть</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>In GCRS, as the point sees it, without aberration.</source>
   <translation>В GCRS, при взгляде из точки, без аберрации.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>About the imager's axis: 0° is its x (ahead), and 90° its y (to the right).</source>
   <translation>Вокруг оси имаджера: 0° — его ось x (вперёд), 90° — ось y (вправо).</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Solar zenith angle</source>
   <translation>Зенитный угол Солнца</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>From the geodetic vertical to the Sun's centre, without refraction.</source>
   <translation>От геодезической вертикали до центра Солнца, без рефракции.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Solar azimuth</source>
   <translation>Азимут Солнца</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>From north, eastward. The old code counts from south, westward.</source>
   <translation>От севера к востоку. Старый код отсчитывается от юга к западу.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>True solar time</source>
   <translation>Истинное солнечное время</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The Sun's hour angle plus 12 h.</source>
   <translation>Часовой угол Солнца плюс 12 ч.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Local mean time</source>
   <translation>Среднее местное время</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>UTC plus the longitude in hours.</source>
   <translation>UTC плюс долгота в часах.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Shadow</source>
   <translation>Затенение</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Whether a round Earth without air hides none, part or all of the Sun.</source>
   <translation>Закрывает ли шарообразная Земля без атмосферы Солнце: нет, частично или полностью.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Shadow height</source>
   <translation>Высота тени</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The top of the Earth's cylindrical shadow on this vertical; 0 where it is day.</source>
   <translation>Верх цилиндрической тени Земли на этой вертикали; днём 0.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Depth in the shadow</source>
   <translation>Глубина в тени</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The shadow height less the point's height; the point is lit when it is not above 0.</source>
   <translation>Высота тени минус высота точки; точка освещена, если значение не больше 0.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Sun to imager</source>
   <translation>Угол Солнце — имаджер</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The angle between the Sun and the imager's line of sight.</source>
   <translation>Угол между Солнцем и линией визирования имаджера.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Sun's azimuth about the imager</source>
   <translation>Азимут Солнца вокруг оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Sun's right ascension</source>
   <translation>Прямое восхождение Солнца</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Sun's declination</source>
   <translation>Склонение Солнца</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Lunar zenith angle</source>
   <translation>Зенитный угол Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>From the geodetic vertical to the Moon's centre, as the point sees it.</source>
   <translation>От геодезической вертикали до центра Луны, как она видна из точки.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Lunar azimuth</source>
   <translation>Азимут Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>From north, eastward.</source>
   <translation>От севера к востоку.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Lunar phase</source>
   <translation>Фаза Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The lit share of the Moon's disc, as the point sees it.</source>
   <translation>Освещённая доля диска Луны, как он виден из точки.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Lunar phase angle</source>
   <translation>Фазовый угол Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>At the Moon, between the Sun and the point: 0° at full Moon, and 180° at new Moon.</source>
   <translation>Угол при Луне между Солнцем и точкой: 0° в полнолуние, 180° в новолуние.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon to Sun</source>
   <translation>Угол Луна — Солнце</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The angle between the Moon and the Sun at the Earth's centre.</source>
   <translation>Угол между Луной и Солнцем при взгляде из центра Земли.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon's quarter</source>
   <translation>Четверть Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Of the lunar month. The first begins at new Moon, and the third at full Moon.</source>
   <translation>Четверть лунного месяца. Первая начинается в новолуние, третья — в полнолуние.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon to imager</source>
   <translation>Угол Луна — имаджер</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>The angle between the Moon and the imager's line of sight.</source>
   <translation>Угол между Луной и линией визирования имаджера.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon's azimuth about the imager</source>
   <translation>Азимут Луны вокруг оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon's right ascension</source>
   <translation>Прямое восхождение Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entries/sky.py" />
   <source>Moon's declination</source>
   <translation>Склонение Луны</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entry.py" />
   <source>mG</source>
   <translation>мГс</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entry.py" />
   <source>Observed place: {name}</source>
   <translation>Набл. точка: {name}</translation>
  </message>
  <message>
   <location filename="../../core/parameters/entry.py" />
   <source>{name}: {axis}</source>
   <translation>{name}: {axis}</translation>
  </message>
  <message>
   <location filename="../../core/parameters/evaluation.py" />
   <source>This needs a satellite.</source>
   <translation>Для этого нужен спутник.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>There is no attitude at this time.</source>
   <translation>На это время нет данных об ориентации.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>Where field lines are followed to; 0 is the ground</source>
   <translation>Высота, до которой прослеживаются силовые линии; 0 — поверхность</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>Footpoint height</source>
   <translation>Высота основания</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>At the same field strength</source>
   <translation>При том же модуле поля</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>At the same height</source>
   <translation>На той же высоте</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>At the footpoint height</source>
   <translation>На высоте основания</translation>
  </message>
  <message>
   <location filename="../../core/parameters/line_points.py" />
   <source>On the ground</source>
   <translation>На поверхности</translation>
  </message>
  <message>
   <location filename="../../core/parameters/settings.py" />
   <source>“{name}” needs a satellite: ask for it along the orbit.</source>
   <translation>Для параметра «{name}» нужен спутник: запросите его в задаче «Вдоль орбиты».</translation>
  </message>
  <message>
   <location filename="../../core/parameters/settings.py" />
   <source>Where the line of sight ends at the observed place. A channel brings its own</source>
   <translation>На ней луч зрения даёт наблюдаемую точку. У канала высота своя</translation>
  </message>
  <message>
   <location filename="../../core/parameters/settings.py" />
   <source>Whose line of sight gives the observed place, counted from 0. Empty: the axis</source>
   <translation>Его луч зрения даёт наблюдаемую точку; счёт с 0. Пусто: ось имаджера</translation>
  </message>
  <message>
   <location filename="../../core/parameters/settings.py" />
   <source>Pixel (row; column)</source>
   <translation>Пиксель (строка; столбец)</translation>
  </message>
  <message>
   <location filename="../../core/parameters/sight.py" />
   <source>The line of sight does not meet the emission height.</source>
   <translation>Луч зрения не достигает высоты эмиссии.</translation>
  </message>
  <message>
   <location filename="../../core/parameters/sight.py" />
   <source>The line of sight comes from under the emission height, and ends on the ground.</source>
   <translation>Луч зрения выходит ниже высоты эмиссии и упирается в Землю.</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>No channel gives it.</source>
   <translation>Она не задана ни одним каналом.</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>Channel</source>
   <translation>Канал</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>No channel is chosen, so the imager's own field is used: {names}.</source>
   <translation>Канал не выбран, поэтому взято общее поле зрения имаджера: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>Channels that are not used: {names}.</source>
   <translation>Не использованы каналы: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>These chosen channels have no part in this run: {names}.</source>
   <translation>Эти выбранные каналы не участвуют в расчёте: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/results/channels.py" />
   <source>Channel {channel} of {name} has its emission at {own:g} km, but is taken at {height:g} km here.</source>
   <translation>Высота эмиссии канала {channel} КА {name} — {own:g} км, но здесь принята высота {height:g} км.</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>start</source>
   <translation>начало</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>end</source>
   <translation>конец</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>both ends</source>
   <translation>оба конца</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>No.</source>
   <translation>№</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>Cut by the span</source>
   <translation>Обрезано интервалом</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>Within {radius:g} km</source>
   <translation>В пределах {radius:g} км</translation>
  </message>
  <message>
   <location filename="../../core/results/columns.py" />
   <source>{name}: {layer}</source>
   <translation>{name}: {layer}</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Version: {name}</source>
   <translation>Версия: {name}</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>A run has no value of this.</source>
   <translation>В одном из расчётов этого значения нет.</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Figures</source>
   <translation>Показатели</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Figure</source>
   <translation>Показатель</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Saved run</source>
   <translation>Сохранённый расчёт</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{name}, total</source>
   <translation>{name}, сумма</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{name}, mean</source>
   <translation>{name}, среднее</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{name}, least</source>
   <translation>{name}, минимум</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{name}, greatest</source>
   <translation>{name}, максимум</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{name}, {unit}</source>
   <translation>{name}, {unit}</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Order</source>
   <translation>Порядок</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{outer} › {inner}</source>
   <translation>{outer} › {inner}</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>Given</source>
   <translation>Задано</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/differences.py" />
   <source>{first}, {second}</source>
   <translation>{first}, {second}</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>Both</source>
   <translation>В обоих</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>Only A</source>
   <translation>Только в A</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>Only B</source>
   <translation>Только в B</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>The other run has no event at this time.</source>
   <translation>В другом расчёте в это время события нет.</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>Found in</source>
   <translation>Где найдено</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>Shift, B − A</source>
   <translation>Сдвиг, B − A</translation>
  </message>
  <message>
   <location filename="../../core/results/comparison/event_pairs.py" />
   <source>{name} {side}</source>
   <translation>{name} {side}</translation>
  </message>
  <message>
   <location filename="../../core/results/findings.py" />
   <source>The whole run, without the filter: {text}</source>
   <translation>По всему расчёту, без фильтра. {text}</translation>
  </message>
  <message>
   <location filename="../../core/results/ground_tracks.py" />
   <source>Observed place</source>
   <translation>Наблюдаемая точка</translation>
  </message>
  <message>
   <location filename="../../core/results/ground_tracks.py" />
   <source>{name}, first {days:.1f} days</source>
   <translation>{name}, первые {days:.1f} сут</translation>
  </message>
  <message>
   <location filename="../../core/results/ground_tracks.py" />
   <source>In shadow</source>
   <translation>В тени</translation>
  </message>
  <message>
   <location filename="../../core/results/ignored_inputs.py" />
   <source>Not used with these settings: {names}.</source>
   <translation>При этих настройках не используются: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/results/notes.py" />
   <source>{note} The same holds for {names}.</source>
   <translation>{note} То же для: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{region}: {answer}</source>
   <translation>Район «{region}». {answer}</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{events}, {time} in all.</source>
   <translation>{events}, всего {time}.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{lat}, {lon}</source>
   <translation>{lat}, {lon}</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{angle} S</source>
   <translation>{angle} ю. ш.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{angle} N</source>
   <translation>{angle} с. ш.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{angle} W</source>
   <translation>{angle} з. д.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{angle} E</source>
   <translation>{angle} в. д.</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{name}: {value}</source>
   <translation>{name}: {value}</translation>
  </message>
  <message>
   <location filename="../../core/results/sentences.py" />
   <source>{name} runs from {low} to {high}.</source>
   <translation>{name} — от {low} до {high}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>from {low} to {high}</source>
   <translation>от {low} до {high}</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>from {low} to {high} (median {median})</source>
   <translation>от {low} до {high} (медиана {median})</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{values}.</source>
   <translation>{values}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>and {count:,} more</source>
   <translation>и ещё {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{name} ({count:,})</source>
   <translation>{name} ({count:,})</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{count:,} of {all:,}</source>
   <translation>{count:,} из {all:,}</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>In the northern hemisphere: {count:,}, at a latitude {range}.</source>
   <translation>В северном полушарии: {count:,}, на широте {range}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>In the southern hemisphere: {count:,}, at a latitude {range}.</source>
   <translation>В южном полушарии: {count:,}, на широте {range}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>of {value}</source>
   <translation>{value}</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>no value in any row</source>
   <translation>значения нет ни в одной строке</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>Rows without a value: {count:,}.</source>
   <translation>Строк без значения: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{name} ({share})</source>
   <translation>{name} ({share})</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{name}, by the share of rows: {shares}.</source>
   <translation>{name}, по доле строк: {shares}.</translation>
  </message>
  <message>
   <location filename="../../core/results/summaries.py" />
   <source>{value} ({where})</source>
   <translation>{value} ({where})</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>January {year}</source>
   <translation>январь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>February {year}</source>
   <translation>февраль {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>March {year}</source>
   <translation>март {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>April {year}</source>
   <translation>апрель {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>May {year}</source>
   <translation>май {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>June {year}</source>
   <translation>июнь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>July {year}</source>
   <translation>июль {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>August {year}</source>
   <translation>август {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>September {year}</source>
   <translation>сентябрь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>October {year}</source>
   <translation>октябрь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>November {year}</source>
   <translation>ноябрь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>December {year}</source>
   <translation>декабрь {year}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>{length}, from {time}</source>
   <translation>{length}, начиная с {time}</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>Each lasts {range}.</source>
   <translation>Длительность каждого: {range}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>Cut short by the ends of the span: {count:,}.</source>
   <translation>Обрезано границами интервала: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>The first begins on {first}, and the last on {last}.</source>
   <translation>Начало первого — {first}, последнего — {last}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>The longest gap between them is {gap}.</source>
   <translation>Наибольший перерыв между ними — {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>They fall on {count:,} of these {length:,} days (UTC).</source>
   <translation>Суток (UTC) с событиями за это время: {count:,} из {length:,}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>The busiest day has {count:,}.</source>
   <translation>Наибольшее число за сутки — {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>They come every day (UTC).</source>
   <translation>События есть каждые сутки (UTC).</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>The richest months: {months}.</source>
   <translation>Лучшие месяцы: {months}.</translation>
  </message>
  <message>
   <location filename="../../core/results/timing.py" />
   <source>By local solar time, {share} fall at {hours}.</source>
   <translation>По местному солнечному времени {share} приходится на {hours}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/aims.py" />
   <source>There is no observed place in {count} of {total} rows. {cause}</source>
   <translation>Строк без наблюдаемой точки: {count} из {total}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/aims.py" />
   <source>The image of {name} has rows 0 to {row} and columns 0 to {column}.</source>
   <translation>В изображении {name} строки от 0 до {row} и столбцы от 0 до {column}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/aims.py" />
   <source>This pixel is outside the round field of {name}. Choose one nearer the centre.</source>
   <translation>Этот пиксель лежит вне круглого поля зрения {name}. Выберите пиксель ближе к центру.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/channels.py" />
   <source>Choose one channel of {name} for this study.</source>
   <translation>Выберите для этого расчёта один канал КА {name}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/channels.py" />
   <source>The imager of {name} has no channels.</source>
   <translation>У имаджера КА {name} нет каналов.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/fingerprints.py" />
   <source>{file} is read as it is today; the run kept no record of it.</source>
   <translation>{file} прочитан в нынешнем виде: в расчёте сведения о нём не сохранены.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/fingerprints.py" />
   <source>{file} has changed since this run. Put the old file back, or run again.</source>
   <translation>Файл {file} изменился после этого расчёта. Верните прежний файл или повторите расчёт.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/fits.py" />
   <source>Before {time} the fitted orbit of {name} is flown backwards, and misses any manoeuvre that is not listed. The file alone is more exact there.</source>
   <translation>До {time} уточнённая орбита спутника {name} интегрируется назад и не учитывает манёвров, которых нет в списке. Там сам файл точнее.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/fits.py" />
   <source>Of the {all} states of {name}, the fit takes {count}, evenly in time.</source>
   <translation>Для уточнения орбиты спутника {name} взято точек: {count} из {all}, равномерно по времени.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/fits.py" />
   <source>The manoeuvre of {name} on {time} lies within the stretch, so the fit takes only one side of it.</source>
   <translation>Манёвр спутника {name} {time} попадает в мерный интервал, поэтому взяты данные лишь по одну сторону от него.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/geophysics.py" />
   <source>Field values are empty in {count} of {total} rows. {cause}</source>
   <translation>Значений поля нет в строках: {count} из {total}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/geophysics.py" />
   <source>This would make {rows} rows. With {columns} columns the limit is {limit}.</source>
   <translation>Получилось бы строк: {rows}. При числе столбцов {columns} предел — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>Time span</source>
   <translation>Интервал времени</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>This study needs a start and a length.</source>
   <translation>Для этой задачи нужны начало и длина интервала.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>This study needs a satellite.</source>
   <translation>Для этой задачи нужен спутник.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>This study needs a station.</source>
   <translation>Для этой задачи нужна станция.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>The mission has no region “{name}”.</source>
   <translation>В миссии нет района «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/scenario/model.py" />
   <source>Choose at least one, or tick one in the mission.</source>
   <translation>Выберите хотя бы один объект или отметьте его в миссии.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_export.py" />
   <source>An OEM needs a satellite and a time span.</source>
   <translation>Для OEM нужны спутник и интервал времени.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_export.py" />
   <source>An OEM holds at most {limit} states. Shorten the span.</source>
   <translation>Наибольшее число векторов состояния в OEM — {limit}. Сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>{cause} To go on beyond that, tick “Fit the orbit to the file” (fit = true).</source>
   <translation>{cause} Чтобы продолжить орбиту дальше, отметьте «Уточнить орбиту по файлу» (fit = true).</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>A TLE or an ephemeris says where the satellite is, so no burn can be added to it. Fit an orbit to the file, or give the orbit as a state or elements.</source>
   <translation>TLE и эфемерида уже задают положение спутника, поэтому добавить к ним манёвр нельзя. Уточните орбиту по файлу либо задайте её вектором состояния или элементами.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>The file has orbits of several dates, so a typed revolution has no one epoch.</source>
   <translation>В файле орбиты на несколько дат, поэтому неясно, к какой эпохе относится введённый номер витка.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>The file has no revolution number. Type that at its epoch.</source>
   <translation>В файле нет номера витка. Введите номер витка на его эпоху.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>{name}: {cause}</source>
   <translation>{name}: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/orbit_files.py" />
   <source>The file has {count} orbits of {name}. That of {time} is used, as the nearest.</source>
   <translation>Орбит спутника {name} в файле: {count}. Взята ближайшая, на {time}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>The headings of {file} do not name the system.</source>
   <translation>В заголовках {file} не указана система координат.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>The magnetic local time was used in place of the longitude.</source>
   <translation>Вместо долготы использовано магнитное местное время.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>A velocity needs all of {names}.</source>
   <translation>Для скорости нужны все столбцы: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>Its own {key} is used, and not the typed one.</source>
   <translation>Взято его собственное значение {key}, а не введённое.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>The points were read in this system: {name}.</source>
   <translation>Система координат, в которой прочитаны точки: {name}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/given.py" />
   <source>A point that is listed in several frames was read once, in {names}.</source>
   <translation>Точка, заданная в нескольких системах, прочитана один раз, в {names}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Geomagnetic (MAG)</source>
   <translation>Геомагнитная (MAG)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Ecliptic (J2000)</source>
   <translation>Эклиптическая (J2000)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Geographic (WGS84)</source>
   <translation>Географическая (WGS84)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Corrected geomagnetic</source>
   <translation>Исправленная геомагнитная</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Dipole</source>
   <translation>Дипольная</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>{frame}, angles</source>
   <translation>{frame}, углы</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Also for a file that has no such column</source>
   <translation>Также для файла, в котором нет такого столбца</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>A file whose headings name the system, as x_gsm_km does, needs no choice here</source>
   <translation>Если система указана в заголовках файла, как в x_gsm_km, выбирать её не нужно</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Given in</source>
   <translation>Исходная система</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Points</source>
   <translation>Точки</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>One typed point</source>
   <translation>Одна точка</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>From a file</source>
   <translation>Из файла</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>File</source>
   <translation>Файл</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>A table of points in any system, with times, heights and names if you wish</source>
   <translation>Таблица точек в любой системе, при желании со временем, высотой и названием</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>If given, it is used in place of the longitude</source>
   <translation>Если задано, используется вместо долготы</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>From the origin of the frame</source>
   <translation>От начала системы координат</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Kilometres</source>
   <translation>Километры</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/settings.py" />
   <source>Earth radii (6371.2 km)</source>
   <translation>Радиусы Земли (6371,2 км)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/places/states.py" />
   <source>The field line of these corrected coordinates does not pass this height.</source>
   <translation>Силовая линия с такими исправленными координатами не проходит через эту высоту.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Box</source>
   <translation>Прямоугольник</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Circle</source>
   <translation>Круг</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Polygon</source>
   <translation>Многоугольник</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Band of latitude</source>
   <translation>Пояс широт</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Band of magnetic latitude</source>
   <translation>Пояс магнитных широт</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Southern edge</source>
   <translation>Южная граница</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Northern edge</source>
   <translation>Северная граница</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Western edge</source>
   <translation>Западная граница</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Eastern edge</source>
   <translation>Восточная граница</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>From 170 to −170 crosses the date line</source>
   <translation>От 170 до −170 — через линию перемены дат</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Radius</source>
   <translation>Радиус</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Corners</source>
   <translation>Вершины</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>In order round the edge. The sides are the shortest ways between them</source>
   <translation>По порядку обхода. Стороны идут между ними по кратчайшему пути</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Region file</source>
   <translation>Файл района</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>GeoJSON with polygons</source>
   <translation>GeoJSON с многоугольниками</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>From</source>
   <translation>От</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Without the sign</source>
   <translation>Без знака</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>To</source>
   <translation>До</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Corrected geomagnetic latitude at 110 km, without the sign</source>
   <translation>Исправленная геомагнитная широта на высоте 110 км, без знака</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Hemisphere</source>
   <translation>Полушарие</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Northern hemisphere</source>
   <translation>Северное полушарие</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Southern hemisphere</source>
   <translation>Южное полушарие</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Both hemispheres</source>
   <translation>Оба полушария</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Ticked in the mission</source>
   <translation>Отмечен в миссии</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>The two ends are the same point.</source>
   <translation>Обе границы — одна и та же точка.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>A polygon needs three corners that are not on one line.</source>
   <translation>Многоугольнику нужны три вершины, не лежащие на одной линии.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>A side joins opposite points of the Earth. Add a corner between them.</source>
   <translation>Сторона соединяет противоположные точки Земли. Добавьте между ними вершину.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Scandinavia</source>
   <translation>Скандинавия</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Kola Peninsula</source>
   <translation>Кольский полуостров</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Svalbard</source>
   <translation>Шпицберген</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Northern Siberia</source>
   <translation>Север Сибири</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Chukotka</source>
   <translation>Чукотка</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Alaska</source>
   <translation>Аляска</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Canada</source>
   <translation>Канада</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Greenland and Iceland</source>
   <translation>Гренландия и Исландия</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Arctic above 60°</source>
   <translation>Арктика выше 60°</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Antarctica</source>
   <translation>Антарктика</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Auroral zones</source>
   <translation>Авроральные зоны</translation>
  </message>
  <message>
   <location filename="../../core/scenario/regions.py" />
   <source>Polar caps</source>
   <translation>Полярные шапки</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>or end</source>
   <translation>или конец</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>Give a length or an end</source>
   <translation>Задайте длину или конец</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>Give either a length in days or an end.</source>
   <translation>Задайте либо длину в сутках, либо конец.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>A span is at most {days} days.</source>
   <translation>Наибольшая длина интервала — {days} сут.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>This span can be run at most {limit} times, not {count}. Ask for fewer, or shorten the span.</source>
   <translation>Для такого интервала число повторов не больше {limit}, а задано {count}. Уменьшите его или сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>Horizon mask</source>
   <translation>Маска горизонта</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>The skyline, which hides a satellite. Azimuths run from north through east</source>
   <translation>Линия горизонта, за которой спутник не виден. Азимут отсчитывается от севера к востоку</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>Two numbers are needed: an azimuth and an elevation, in degrees.</source>
   <translation>Нужны два числа: азимут и угол места в градусах.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>An azimuth is from −180° to 360°.</source>
   <translation>Азимут должен быть от −180° до 360°.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/sections.py" />
   <source>An elevation is from −90° to 90°. It comes second.</source>
   <translation>Угол места должен быть от −90° до 90°. Он указывается вторым.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>Propagating the orbits</source>
   <translation>Расчёт орбит</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>There is no orbit in this span. {cause}</source>
   <translation>На этом интервале орбиты нет. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>From their epochs, the satellites would fly {days:.0f} days in all, and the limit is {limit}. Choose fewer of them, or a shorter span.</source>
   <translation>От своих эпох спутники пролетели бы в сумме {days:.0f} сут, а предел — {limit}. Выберите меньше спутников или сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>The epoch of {name} is {days:.0f} days from the span. If both dates are right, its place along the track is still uncertain.</source>
   <translation>Эпоха спутника {name} отстоит от интервала на {days:.0f} сут. Даже если обе даты верны, его положение вдоль орбиты ненадёжно.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>The attitude of {name} is given from {first} to {last}. Its imager is left out for {hours:.2f} h of the span.</source>
   <translation>Ориентация спутника {name} задана с {first} по {last}. Его имаджер не учитывается в течение {hours:.2f} ч интервала.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/trajectories.py" />
   <source>The epoch of {name} is {days:.0f} days from the span, and the limit is {limit}. Check both dates.</source>
   <translation>Эпоха спутника {name} отстоит от интервала на {days:.0f} сут, а предел — {limit}. Проверьте обе даты.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/flights.py" />
   <source>{name} is not marked. {cause}</source>
   <translation>Спутник {name} не отмечен. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/flights.py" />
   <source>Not marked, since the epoch is over {days} days from the image: {names}.</source>
   <translation>Не отмечены, так как эпоха отстоит от снимка более чем на {days} сут: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/frames.py" />
   <source>The image holds no numbers.</source>
   <translation>В изображении нет чисел.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/frames.py" />
   <source>The frames have no times, so the first of {count} is used. To choose another, give the time of the first and the interval between them.</source>
   <translation>У кадров нет времени, поэтому взят первый из {count}. Чтобы выбрать другой, задайте время первого кадра и интервал между кадрами.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/frames.py" />
   <source>There is no frame at {asked}. The nearest is that of {time}.</source>
   <translation>На {asked} кадра нет. Ближайший снят в {time}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/imagers.py" />
   <source>The imager has {own} pixels, but {used} are spread over its field here.</source>
   <translation>Размер кадра имаджера — {own}, но здесь на его поле зрения приходится кадр {used}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/imagers.py" />
   <source>The imager's channel sees {own:g} nm, but {used:g} nm is used here.</source>
   <translation>Длина волны канала имаджера — {own:g} нм, но здесь принята {used:g} нм.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>counts/s</source>
   <translation>отсч./с</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>counts</source>
   <translation>отсч.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>Nothing lies outside the lens circle, so no dark level is taken off.</source>
   <translation>За кругом объектива ничего нет, поэтому темновой уровень не вычтен.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>All the values are negative. Give the dark level.</source>
   <translation>Все значения отрицательны. Задайте темновой уровень.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>This frame is {frame} pixels, and the image is {image}.</source>
   <translation>Размер этого кадра {frame} пикселей, а изображения — {image}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/intensity.py" />
   <source>The flat field is dark in its middle.</source>
   <translation>Середина плоского поля тёмная.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/lenses.py" />
   <source>The skymap is of a camera at {lat:.2f}°, {lon:.2f}°, which is {apart:.0f} km from {name}.</source>
   <translation>Skymap относится к камере в точке {lat:.2f}°, {lon:.2f}°, в {apart:.0f} км от станции {name}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/lenses.py" />
   <source>The maps are {maps} pixels, and the image is {image}.</source>
   <translation>Размер карт {maps} пикс., а изображения — {image}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/lenses.py" />
   <source>A map holds one angle for each pixel, not a colour.</source>
   <translation>Карта должна содержать один угол на пиксель, а не цвет.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Empty to take it from the file's header</source>
   <translation>Пусто: взять из заголовка файла</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Low end (row; column)</source>
   <translation>Нижний конец (строка; столбец)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>High end (row; column)</source>
   <translation>Верхний конец (строка; столбец)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Low value</source>
   <translation>Нижнее значение</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>High value</source>
   <translation>Верхнее значение</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Logarithmic</source>
   <translation>Логарифмическая</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Bar in another file</source>
   <translation>Шкала в другом файле</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Empty if the bar is in the picture itself</source>
   <translation>Пусто, если шкала на самом рисунке</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>The two ends must have different values.</source>
   <translation>Значения на концах должны различаться.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>A logarithmic scale needs values above 0.</source>
   <translation>Для логарифмической шкалы нужны значения больше 0.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>A file, a folder, or a pattern such as *_0558_*.fits. Empty to plan without one</source>
   <translation>Файл, папка или шаблон вида *_0558_*.fits. Пусто — планировать без изображения</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>On a satellite</source>
   <translation>На спутнике</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Empty for the place in the header</source>
   <translation>Пусто: координаты из заголовка</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Its imager gives the field and attitude</source>
   <translation>Его имаджер задаёт поле зрения и ориентацию</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Imager's channel</source>
   <translation>Канал имаджера</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>It gives the field, pixels and mounting, and what is left empty here</source>
   <translation>Задаёт поле зрения, пиксели, установку и всё, что здесь не заполнено</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Its own lens</source>
   <translation>Свой объектив</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Otherwise the first image's, or an all-sky lens that fills the image</source>
   <translation>Иначе — как у первого снимка или объектив всего неба во весь кадр</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>More files of the series</source>
   <translation>Ещё файлы серии</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Data set</source>
   <translation>Набор данных</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Its name, if an HDF5, CDF or FITS file has several</source>
   <translation>Его имя, если в файле HDF5, CDF или FITS их несколько</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Interval between frames</source>
   <translation>Интервал между кадрами</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Clock correction</source>
   <translation>Поправка часов</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Added to the times in the files</source>
   <translation>Прибавляется ко времени в файлах</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Exposure</source>
   <translation>Экспозиция</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Size without an image (rows; columns)</source>
   <translation>Размер без изображения (строки; столбцы)</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>What to take from a colour picture</source>
   <translation>Что брать из цветного изображения</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Mean of the three</source>
   <translation>Среднее трёх</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Green</source>
   <translation>Зелёный</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Gamma</source>
   <translation>Гамма</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Values are raised to this power: about 2.2 for a photograph</source>
   <translation>Значения возводятся в эту степень: для фотографии около 2,2</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Dark level</source>
   <translation>Темновой уровень</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>From outside the lens circle</source>
   <translation>За кругом объектива</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Typed</source>
   <translation>Вручную</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>From a dark frame</source>
   <translation>По темновому кадру</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Level</source>
   <translation>Уровень</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Dark frame</source>
   <translation>Темновой кадр</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Flat field</source>
   <translation>Плоское поле</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>A frame of even light, free of the dark level</source>
   <translation>Равномерно освещённый кадр за вычетом темнового уровня</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Correct for the slant path</source>
   <translation>Учесть наклонный путь в слое</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Van Rhijn's factor. It suits a wide glow, not a thin arc</source>
   <translation>Множитель ван Райна. Подходит для широкого свечения, но не для тонкой дуги</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Extinction</source>
   <translation>Ослабление в атмосфере</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Stellar magnitudes lost at the zenith: about 0.15 in green under a clear sky</source>
   <translation>Потеря в зените в звёздных величинах: около 0,15 для зелёной линии при ясном небе</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>mag</source>
   <translation>зв. вел.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>To rayleighs</source>
   <translation>В рэлеи</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Rayleighs for one count a second, or for one count if there is no exposure time</source>
   <translation>Рэлеев на один отсчёт в секунду или, если нет экспозиции, на один отсчёт</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Weakest signal</source>
   <translation>Порог сигнала</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>Below it there is no ratio. Empty to judge it from the noise and the peak</source>
   <translation>Ниже него отношение не считается. Пусто: оценить по шуму и максимуму</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/settings.py" />
   <source>False colours, with a colour bar</source>
   <translation>Условные цвета со шкалой</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/stands.py" />
   <source>No header gives the camera's place. Choose a station.</source>
   <translation>Ни в одном заголовке нет координат камеры. Выберите станцию.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/stands.py" />
   <source>{channel}: no station is named, so the first one, {name}, is used.</source>
   <translation>{channel}: станция не указана, взята первая — {name}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/stands.py" />
   <source>There is no orbit or attitude of {name} at {time}. {cause}</source>
   <translation>У спутника {name} нет орбиты или ориентации на {time}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/stands.py" />
   <source>{name} is at {alt:.0f} km, and must be above the emission layer.</source>
   <translation>Спутник {name} на высоте {alt:.0f} км, а должен быть выше слоя эмиссии.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/stands.py" />
   <source>The camera's place ({lat:g}°, {lon:g}°) is from the header, which has no height. Sea level is used; add a station there to give one.</source>
   <translation>Координаты камеры ({lat:g}°, {lon:g}°) взяты из заголовка, где нет высоты. Принят уровень моря; чтобы задать высоту, добавьте станцию в этом месте.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/star_frames.py" />
   <source>The stars are those of {time}. Frames averaged: {count}.</source>
   <translation>Звёзды взяты на момент {time}. Усреднено кадров: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/star_frames.py" />
   <source>There is no image to find stars in. Name a clear frame.</source>
   <translation>Нет изображения, на котором искать звёзды. Укажите ясный кадр.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/star_frames.py" />
   <source>This is the time of another frame. Name its file.</source>
   <translation>Это время другого кадра. Укажите его файл.</translation>
  </message>
  <message>
   <location filename="../../core/scenario/views/star_frames.py" />
   <source>The frame has no time in its header. Give one.</source>
   <translation>В заголовке кадра нет времени. Задайте его.</translation>
  </message>
  <message>
   <location filename="../../core/search/findings.py" />
   <source>it lasts at least {seconds:g} s</source>
   <translation>длится не меньше {seconds:g} с</translation>
  </message>
  <message>
   <location filename="../../core/search/findings.py" />
   <source>These satellites make {count} groups. The limit is {limit}.</source>
   <translation>Групп из этих спутников: {count}. Предел — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/search/findings.py" />
   <source>There are more than {limit} events. Shorten the span.</source>
   <translation>Событий больше {limit}. Сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/search/region.py" />
   <source>it touches the region “{name}”</source>
   <translation>событие задевает район «{name}»</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>Middle</source>
   <translation>Середина</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>Moment</source>
   <translation>Момент</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>{what} No. {number}: {names}</source>
   <translation>{what} № {number}: {names}</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>Not on this sheet: {part}. {cause}</source>
   <translation>На листе нет {part}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>No satellite of the event is above the horizon of {name}.</source>
   <translation>Ни один спутник события не виден над горизонтом станции {name}.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>This event has no place.</source>
   <translation>У этого события нет места.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>Event</source>
   <translation>Событие</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/draft.py" />
   <source>the auroral oval</source>
   <translation>данных об авроральном овале</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>The orbit or the attitude is not known here.</source>
   <translation>Орбита или ориентация в этот момент неизвестна.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>It looks straight down.</source>
   <translation>Ось направлена в надир.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Azimuth</source>
   <translation>Азимут</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Right of the flight</source>
   <translation>Вправо от курса</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Off the nadir</source>
   <translation>Угол от надира</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Where the imagers look, and from where</source>
   <translation>Куда и откуда смотрят имаджеры</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Elevation</source>
   <translation>Угол места</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Range</source>
   <translation>Дальность</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/pointing.py" />
   <source>Seen from {name}</source>
   <translation>Вид со станции {name}</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Civil twilight</source>
   <translation>Гражданские сумерки</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Nautical twilight</source>
   <translation>Навигационные сумерки</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Astronomical twilight</source>
   <translation>Астрономические сумерки</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>More stations are near: {count:,}.</source>
   <translation>Ещё станций поблизости: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>No station is within {limit}. The nearest is {name}, at {distance}.</source>
   <translation>В пределах {limit} станций нет. Ближайшая — {name}, до неё {distance}.</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Ground distance</source>
   <translation>Расстояние по земле</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Nearest at</source>
   <translation>Ближе всего</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Stations nearby</source>
   <translation>Станции поблизости</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Sun's elevation</source>
   <translation>Высота Солнца</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Moon's elevation</source>
   <translation>Высота Луны</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>waxing</source>
   <translation>растущая</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>waning</source>
   <translation>убывающая</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Moon and Sun at the place</source>
   <translation>Луна и Солнце в месте события</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>{index}, assumed</source>
   <translation>{index}, принятое значение</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>{index}, from the file</source>
   <translation>{index}, из файла</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>{index}, as recorded</source>
   <translation>{index}, из архива наблюдений</translation>
  </message>
  <message>
   <location filename="../../core/search/sheets/surroundings.py" />
   <source>Against the auroral oval</source>
   <translation>Положение относительно аврорального овала</translation>
  </message>
  <message>
   <location filename="../../core/search/sieve.py" />
   <source>Nothing was found. The last candidates failed this condition: {condition}.</source>
   <translation>Ничего не найдено. Последние кандидаты не прошли условие: {condition}.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>An attitude file holds for its own dates. Choose “Already flying”.</source>
   <translation>Файл ориентации верен для своих дат. Выберите «Уже на орбите».</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>No orbit is varied. Vary one, or make it sun-synchronous in the mission.</source>
   <translation>Ни одна орбита не варьируется. Добавьте её величину или задайте солнечно-синхронную орбиту в миссии.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>{name} is not one of the pair.</source>
   <translation>Спутник {name} не входит в пару.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>This element is varied twice.</source>
   <translation>Этот элемент варьируется дважды.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>This and “{other}” set the same thing. Vary one of them.</source>
   <translation>Эта величина и «{other}» задают одно и то же. Варьируйте одну из них.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>The inclination of a sun-synchronous orbit follows from its height.</source>
   <translation>Наклонение солнечно-синхронной орбиты определяется её высотой.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>The orbit of {name} is circular, and has no perigee.</source>
   <translation>Орбита {name} круговая, перигея у неё нет.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/mission.py" />
   <source>The imager of {name} is not pointed by this angle.</source>
   <translation>Наведение имаджера спутника {name} не использует этот угол.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/satellites.py" />
   <source>The orbit of {name} comes from a file. Here it is integrated from one state under the force model, so its events may differ from those of the overlap study.</source>
   <translation>Орбита спутника {name} взята из файла. Здесь она интегрируется от одного вектора состояния в модели сил, поэтому события могут отличаться от найденных в задаче о пересечениях.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/satellites.py" />
   <source>{element} of {name}</source>
   <translation>{element} {name}</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/satellites.py" />
   <source>{name} is varied as a planned orbit, so its elements here are mean ones.</source>
   <translation>Орбита {name} варьируется как проектная, поэтому её элементы здесь средние.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/satellites.py" />
   <source>With its inclination varied, {name} is no longer sun-synchronous.</source>
   <translation>Наклонение {name} варьируется, поэтому орбита больше не солнечно-синхронная.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Phase past the node</source>
   <translation>Фаза от узла</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Empty: the second of the pair</source>
   <translation>Пусто: второй из пары</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>At each start</source>
   <translation>При каждом старте</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>A launch on that date moves the epochs with it. Flying satellites keep theirs</source>
   <translation>Запуск в эту дату переносит и эпохи. У спутников на орбите эпохи остаются</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Same elements</source>
   <translation>Те же элементы</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Same local time of the node</source>
   <translation>То же местное время узла</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Already flying</source>
   <translation>Уже на орбите</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>The inclination of each orbit that is varied follows from its height</source>
   <translation>Наклонение каждой варьируемой орбиты определяется её высотой</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Keep sun-synchronous</source>
   <translation>Сохранять солнечную синхронность</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Events counted</source>
   <translation>Учтённые события</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>By the latitude of the peak. The overlap settings say where the polar bands begin</source>
   <translation>По широте максимума. Граница полярных зон задаётся в настройках пересечений</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Both polar bands</source>
   <translation>В обеих полярных зонах</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>North polar band</source>
   <translation>В северной полярной</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>South polar band</source>
   <translation>В южной полярной</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Between the bands</source>
   <translation>Между ними</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>All</source>
   <translation>Все</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Smaller events are not counted</source>
   <translation>Меньшие события не учитываются</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Overlap at least</source>
   <translation>Пересечение не менее</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Those of an earlier run with the same inputs are not computed again</source>
   <translation>Варианты прежнего расчёта с теми же данными не пересчитываются</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/settings.py" />
   <source>Reuse finished candidates</source>
   <translation>Брать готовые варианты</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>The best candidates</source>
   <translation>Лучшие варианты</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>All overlaps of the best, counted or not: {north:,} in the north polar band, {south:,} in the south one and {middle:,} between them.</source>
   <translation>Все пересечения лучшего варианта, включая неучитываемые: в северном полярном поясе — {north:,}, в южном — {south:,}, между ними — {middle:,}.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>Events of a candidate</source>
   <translation>Число событий у вариантов</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>Total duration of a candidate's events</source>
   <translation>Общая длительность событий у вариантов</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>The best lies at an end of the range of “{name}”; a wider one may give more.</source>
   <translation>Лучший вариант лежит на краю диапазона величины «{name}»; более широкий диапазон может дать больше.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>Candidates with no event to count: {count:,}.</source>
   <translation>Вариантов без учитываемых событий: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/search/variants/telling.py" />
   <source>Candidates that are not possible: {count:,}.</source>
   <translation>Невозможных вариантов: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/__init__.py" />
   <source>Joint imaging</source>
   <translation>Совместная съёмка</translation>
  </message>
  <message>
   <location filename="../../core/studies/__init__.py" />
   <source>Geophysics</source>
   <translation>Геофизика</translation>
  </message>
  <message>
   <location filename="../../core/studies/__init__.py" />
   <source>Orbits</source>
   <translation>Орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/__init__.py" />
   <source>{table}: {count}.</source>
   <translation>{table}: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/__init__.py" />
   <source>No row passes the filter.</source>
   <translation>Ни одна строка не проходит фильтр.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/__init__.py" />
   <source>Image conjugation</source>
   <translation>Сопряжение изображений</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/__init__.py" />
   <source>Open an all-sky picture to lay it on the map. With two images of one aurora, Run shows which pixels lie on the same field line and what their true ratio is.</source>
   <translation>Откройте снимок всего неба, чтобы наложить его на карту. Для двух изображений одного сияния расчёт покажет, какие пиксели лежат на одной силовой линии и каково их истинное отношение.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/__init__.py" />
   <source>Angle from the sight to the field</source>
   <translation>Угол между лучом зрения и полем</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>The pinned pixels that an overlay misplaces most</source>
   <translation>Отмеченные пиксели с наибольшей ошибкой наложения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>No field line that the source sees is in the target's view.</source>
   <translation>Ни одна силовая линия, видимая в исходном канале, не попадает в поле зрения целевого.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>{share} of the source's view at {source} has a match in the target at {target}.</source>
   <translation>Для {share} поля зрения исходного снимка (высота {source}) есть сопряжённая точка на целевом (высота {target}).</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>An overlay is off by up to {shift} at the pinned pixels.</source>
   <translation>Простое наложение даёт ошибку до {shift} в отмеченных пикселях.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>These ranges hold nine tenths of all the pixels.</source>
   <translation>Диапазоны ниже охватывают 90 % всех пикселей.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>Pinned pixels: {count:,}.</source>
   <translation>Отмеченных пикселей: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>The picture from {site} is laid at {height}.</source>
   <translation>Снимок из пункта {site} наложен на высоте {height}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>Its lens is only a guess.</source>
   <translation>Его объектив задан лишь приблизительно.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>Stars matched: {count}, with a residual of {residual:.2f}°.</source>
   <translation>Отождествлено звёзд: {count}, невязка {residual:.2f}°.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>emission at {height}</source>
   <translation>эмиссия на высоте {height}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>Error of an overlay</source>
   <translation>Ошибка наложения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/answer.py" />
   <source>The energy of a typical pixel is uncertain by {noise} from noise, and by {relation} from the relation.</source>
   <translation>Погрешность энергии в типичном пикселе — {noise} из-за шума и {relation} из-за модели.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/cameras.py" />
   <source>This image differs in size from the source, so it needs its own lens.</source>
   <translation>Это изображение другого размера, чем исходное, поэтому ему нужен свой объектив.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>No field line is bright enough in two channels to give an energy.</source>
   <translation>Ни на одной силовой линии яркости в двух каналах не хватает, чтобы найти энергию.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>{share:.0f} % of the lit pixels have no energy. {reason}</source>
   <translation>Для {share:.0f} % светящихся пикселей энергия не найдена. {reason}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>No energy was found, so the heights stay as typed.</source>
   <translation>Энергия не найдена, поэтому высоты остались введёнными.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>The heights did not settle: they still moved by {km:.1f} km.</source>
   <translation>Высоты не установились: последний сдвиг составил {km:.1f} км.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>{role}, {km:.0f} km</source>
   <translation>{role}, {km:.0f} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>The heights follow an energy of {energy:.2f} keV: {heights}.</source>
   <translation>Высоты выбраны по энергии {energy:.2f} кэВ: {heights}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>It has no part in the energy.</source>
   <translation>В расчёте энергии не участвует.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>No airglow is taken off {line:.1f} nm, and a usual {airglow:g} R counts as an uncertainty. Type it under “Electron energy”.</source>
   <translation>Фон неба в линии {line:.1f} нм не вычтен; обычные {airglow:g} Рл учтены в погрешности. Введите его в разделе «Энергия электронов».</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>The energy takes each brightness for that of a vertical column. For a wide aurora away from the zenith, tick “Correct for the slant path” in each channel.</source>
   <translation>При расчёте энергии яркость считается яркостью вертикального столба. Для широкого сияния вдали от зенита включите в каждом канале «Учесть наклонный путь в слое».</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/finding.py" />
   <source>{one:.1f} nm gives {times:.2f} times the energy that {other:.1f} nm does. Check the calibration and the airglow.</source>
   <translation>Энергия по линии {one:.1f} нм составляет {times:.2f} от энергии по линии {other:.1f} нм. Проверьте калибровку и фон неба.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The energy is turned off. Choose a relation under “Electron energy”.</source>
   <translation>Расчёт энергии выключен. Выберите модель в разделе «Энергия электронов».</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The energy needs the images of two channels.</source>
   <translation>Для расчёта энергии нужны изображения двух каналов.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>Counts give no energy. Type the calibration, “To rayleighs”, under More in: {roles}.</source>
   <translation>По отсчётам энергию найти нельзя. Введите калибровку «В рэлеи» в разделе «Дополнительно». Каналы: {roles}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The energy needs each image's wavelength. Type it under More in: {roles}.</source>
   <translation>Для расчёта энергии нужна длина волны каждого изображения. Введите её в разделе «Дополнительно». Каналы: {roles}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The built-in relation needs 630.0 nm with 427.8 or 557.7 nm; green over blue does not fix the energy. For other lines, give a table under “Electron energy”.</source>
   <translation>Встроенной модели нужна линия 630,0 нм вместе с 427,8 или 557,7 нм; отношение зелёной линии к синей энергию не определяет. Для других линий задайте таблицу в разделе «Энергия электронов».</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The energy needs two different wavelengths.</source>
   <translation>Для расчёта энергии нужны две разные длины волны.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>Run again to find the energy.</source>
   <translation>Повторите расчёт, чтобы найти энергию.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/energy/telling.py" />
   <source>The electrons' typical energy is {energy}.</source>
   <translation>Типичная энергия электронов — {energy}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/lenses.py" />
   <source>Star's magnitude</source>
   <translation>Звёздная величина</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/lenses.py" />
   <source>Residual</source>
   <translation>Невязка</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/lenses.py" />
   <source>Stars</source>
   <translation>Звёзды</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/lenses.py" />
   <source>Finding the lens</source>
   <translation>Поиск объектива</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Zenith</source>
   <translation>Зенит</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Magnetic zenith</source>
   <translation>Магнитный зенит</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Under the satellite</source>
   <translation>Под спутником</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Satellite's field line</source>
   <translation>Линия спутника</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Station's vertical</source>
   <translation>Вертикаль станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Station's field line</source>
   <translation>Силовая линия станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Satellite in the sky</source>
   <translation>Спутник на небе</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Mark</source>
   <translation>Отметка</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>It has no value here.</source>
   <translation>Здесь нет значения.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Brightness</source>
   <translation>Яркость</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/marks.py" />
   <source>Marks</source>
   <translation>Отметки</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Target row</source>
   <translation>Целевая строка</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Target column</source>
   <translation>Целевой столбец</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Target latitude</source>
   <translation>Целевая широта</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Target longitude</source>
   <translation>Целевая долгота</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Overlay row</source>
   <translation>Строка при наложении</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Overlay column</source>
   <translation>Столбец при наложении</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Third row</source>
   <translation>Строка третьего</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Third column</source>
   <translation>Столбец третьего</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/pair.py" />
   <source>Third</source>
   <translation>Третий</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/places.py" />
   <source>For images of this size, the limit of parameters is {limit}.</source>
   <translation>Для изображений такого размера предельное число параметров — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/replay.py" />
   <source>Distance along the source's layer</source>
   <translation>Расстояние вдоль исходного слоя</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/roles.py" />
   <source>Third channel</source>
   <translation>Третий канал</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/roles.py" />
   <source>{channel}: {text}</source>
   <translation>{channel}: {text}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Offset</source>
   <translation>Смещение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>From the middle of the source's view, to the left of the arc's direction</source>
   <translation>От середины исходного поля зрения, влево от направления дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Direction</source>
   <translation>Направление</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Width</source>
   <translation>Ширина</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>At half the peak</source>
   <translation>На половине максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Peak of the target</source>
   <translation>Максимум целевого</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>True ratio</source>
   <translation>Истинное отношение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Source over target</source>
   <translation>Исходный к целевому</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Energy of the arc</source>
   <translation>Энергия дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>With it each line has its true brightness, and the ratio is not used</source>
   <translation>С ней каждая линия получает свою истинную яркость, а отношение не используется</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Noise</source>
   <translation>Шум</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Of the peak</source>
   <translation>От максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Of the field, and of a channel with no time of its own. Empty for the source's</source>
   <translation>Для поля и для канала без своего времени. Пусто: как у исходного</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Aurora fixed to</source>
   <translation>Сияние связано</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>What the aurora keeps still against between the exposures</source>
   <translation>Относительно чего сияние неподвижно между экспозициями</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>The ground</source>
   <translation>С Землёй</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>The Sun</source>
   <translation>С Солнцем</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Of the pinned pixels, at the source's emission height</source>
   <translation>Для отмеченных пикселей, на высоте исходной эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Over the images</source>
   <translation>По всему кадру</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Parameters of the place that each pixel sees, at its channel's height and time</source>
   <translation>Параметры точки, которую видит каждый пиксель, на высоте и в момент съёмки его канала</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Overlay</source>
   <translation>Наложение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>The plain comparison. By default along the vertical for a flat grid only</source>
   <translation>Простое сравнение. По умолчанию по вертикали только для плоской сетки</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>To suit the lens</source>
   <translation>По типу объектива</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Along the line of sight</source>
   <translation>По лучу зрения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Along the vertical</source>
   <translation>По вертикали</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Synthetic images of a model arc</source>
   <translation>Модельные изображения дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Pinned pixels</source>
   <translation>Отмеченные пиксели</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/settings.py" />
   <source>Rows and columns of the source, such as 120 200; 300 45. A click adds one</source>
   <translation>Строки и столбцы исходного изображения, например 120 200; 300 45. Щелчок добавляет пиксель</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Reading the images</source>
   <translation>Чтение изображений</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Preparing the images</source>
   <translation>Подготовка изображений</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>These images are synthetic: a model arc, not an observation.</source>
   <translation>Эти изображения синтетические: модельная дуга, а не наблюдение.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Following the field lines</source>
   <translation>Расчёт силовых линий</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Comparing the images</source>
   <translation>Сравнение изображений</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Computing the parameters</source>
   <translation>Расчёт параметров</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>Choose the images. If they have no time in a header, or are yet to be taken, give one.</source>
   <translation>Выберите изображения. Если в их заголовках нет времени или они ещё не сняты, задайте время.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The channels are {minutes:.0f} min apart in time.</source>
   <translation>Каналы разнесены по времени на {minutes:.0f} мин.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The field is that of {field}, but the source was taken on {source}. Clear the time to use the source's.</source>
   <translation>Поле взято на {field}, а исходное изображение снято {source}. Очистите время, чтобы взять его из исходного.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The image is {size} pixels. Leave this empty.</source>
   <translation>Размер изображения {size} пикс. Оставьте это поле пустым.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>A JPEG is seldom linear. Set its gamma for a true ratio.</source>
   <translation>Яркость в JPEG редко линейна. Для верного отношения задайте гамму.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The lens is a guess. Align it, or give its maps.</source>
   <translation>Объектив задан наугад. Совместите его или задайте карты углов.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>{height:g} km is an unusual height for {wavelength:g} nm.</source>
   <translation>Высота {height:g} км необычна для {wavelength:g} нм.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The two images are in different units, so the ratio is only relative.</source>
   <translation>Изображения в разных единицах, поэтому отношение лишь относительное.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/study.py" />
   <source>The source sees none of its layer.</source>
   <translation>Исходный канал не видит своего слоя.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/synthetic.py" />
   <source>An arc with an energy needs 630.0, 557.7 or 427.8 nm.</source>
   <translation>Для дуги с заданной энергией нужна длина волны 630,0, 557,7 или 427,8 нм.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tables.py" />
   <source>View of the source</source>
   <translation>Обзор исходного канала</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tables.py" />
   <source>View of the target</source>
   <translation>Обзор целевого канала</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tables.py" />
   <source>View of the third channel</source>
   <translation>Обзор третьего канала</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tables.py" />
   <source>It is not known, or does not apply.</source>
   <translation>Неизвестно или неприменимо.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tables.py" />
   <source>Saturation</source>
   <translation>Насыщение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tracks.py" />
   <source>Footpoint's row</source>
   <translation>Строка основания</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tracks.py" />
   <source>Footpoint's column</source>
   <translation>Столбец основания</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjugation/tracks.py" />
   <source>Tracks</source>
   <translation>Трассы</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/__init__.py" />
   <source>Magnetic conjunctions</source>
   <translation>Магнитные сопряжения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/__init__.py" />
   <source>Press Run to find when satellites are on one magnetic flux tube, with each other or with a station.</source>
   <translation>Нажмите «Рассчитать», чтобы узнать, когда спутники находятся на одной силовой трубке друг с другом или со станцией.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>The closest conjunctions</source>
   <translation>Самые тесные сопряжения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>No conjunctions in this span.</source>
   <translation>В этом интервале времени сопряжений нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>1 conjunction</source>
   <translation>Одно сопряжение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>{count:,} conjunctions</source>
   <translation>Сопряжений: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>The closest ({distance}) is of {satellites} on {time} at {place}.</source>
   <translation>Самое тесное ({distance}) — {satellites}, {time} ({place}).</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>{one} and {other}</source>
   <translation>{one} и {other}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>By group</source>
   <translation>По группам</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>By magnetic local time, {share} fall at {hours}.</source>
   <translation>По магнитному местному времени {share} приходится на {hours}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>With a dark sky at the footpoint (the Sun under −{angle:g}°): {count}.</source>
   <translation>При тёмном небе в основании линии (Солнце ниже −{angle:g}°): {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/answer.py" />
   <source>Time lag</source>
   <translation>Запаздывание</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/event.py" />
   <source>the pointing</source>
   <translation>данных о наведении</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/event.py" />
   <source>Each satellite's times include its lag.</source>
   <translation>Время каждого спутника дано с учётом его запаздывания.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/event.py" />
   <source>Conjunction</source>
   <translation>Сопряжение</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/members.py" />
   <source>At least {count} satellites are needed.</source>
   <translation>Нужно спутников: не меньше {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/members.py" />
   <source>At least {count} satellites are needed, or add a station.</source>
   <translation>Нужно спутников не менее: {count}. Или добавьте станцию.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/members.py" />
   <source>With {count} satellites and stations, the span is at most {days} days.</source>
   <translation>При таком числе спутников и станций ({count}) интервал — не более {days} сут.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/members.py" />
   <source>With {count} satellites, the span is at most {days} days.</source>
   <translation>При числе спутников {count} интервал не длиннее {days} сут.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the footpoints are within {distance:g} km</source>
   <translation>основания линий не дальше {distance:g} км друг от друга</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the field lines of the station and the satellite reach {height:g} km</source>
   <translation>силовые линии станции и спутника достигают высоты {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the satellite is in the hemisphere opposite to the station's</source>
   <translation>спутник и станция находятся в разных полушариях</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the satellite is in the station's hemisphere</source>
   <translation>спутник и станция находятся в одном полушарии</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the field lines of both satellites reach {height:g} km</source>
   <translation>силовые линии обоих спутников достигают {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the satellites are in opposite hemispheres</source>
   <translation>спутники в разных полушариях</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>the satellites are in the same hemisphere</source>
   <translation>спутники в одном полушарии</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/search.py" />
   <source>The satellites are near each other for too long. Shorten the span.</source>
   <translation>Спутники слишком долго находятся рядом. Сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>The same</source>
   <translation>Одно</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Opposite</source>
   <translation>Разные</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Either</source>
   <translation>Любые</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>All, if none is chosen. Times and places are those of a group's first</source>
   <translation>Все, если ничего не выбрано. Время и место даны для первого в группе</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>If any is chosen, each group has one of them as its first</source>
   <translation>Если станции выбраны, каждая группа начинается с одной из них</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Footpoints within</source>
   <translation>Основания не дальше</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>The radius of the flux tube at the footpoint height</source>
   <translation>Радиус силовой трубки на высоте основания</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Hemispheres</source>
   <translation>Полушария</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Whether they are on one side of the magnetic equator</source>
   <translation>По одну ли сторону магнитного экватора они находятся</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Time lag up to</source>
   <translation>Запаздывание до</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>How much earlier or later than the first the others may cross the tube</source>
   <translation>Насколько раньше или позже первого остальные могут пересечь трубку</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>On the tube at once</source>
   <translation>Одновременно на трубке</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>A station counts as one</source>
   <translation>Станция тоже считается</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Only events with a footpoint in it at some time</source>
   <translation>Только события, в которых основание силовой линии хотя бы на миг попадает в него</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/settings.py" />
   <source>Shortest duration</source>
   <translation>Длительность от</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>Tracing the field lines</source>
   <translation>Расчёт силовых линий</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>Searching for conjunctions</source>
   <translation>Поиск сопряжений</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>Measuring the events</source>
   <translation>Расчёт событий</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>Conjunctions</source>
   <translation>Сопряжения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>The field lines of these stations do not rise to {height:g} km: {names}.</source>
   <translation>Силовые линии этих станций не поднимаются до {height:g} км: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>{count} satellites are on one tube at once</source>
   <translation>на одной трубке сразу спутников: {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/study.py" />
   <source>{count} satellites are on a station's tube at once</source>
   <translation>на трубке станции одновременно находится нужное число спутников ({count})</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Least distance</source>
   <translation>Наименьшее расстояние</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Closest approach</source>
   <translation>Момент сближения</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Hemisphere {n}</source>
   <translation>Полушарие {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Height {n}</source>
   <translation>Высота {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Lag {n}</source>
   <translation>Запаздывание {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Satellite {n}</source>
   <translation>Спутник {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Summary</source>
   <translation>Сводка</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Total duration</source>
   <translation>Общая длительность</translation>
  </message>
  <message>
   <location filename="../../core/studies/conjunctions/tables.py" />
   <source>Criterion</source>
   <translation>Критерий</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/__init__.py" />
   <source>Coordinate converter</source>
   <translation>Пересчёт координат</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/__init__.py" />
   <source>Give a point in any system, and press Run to get it in all the others.</source>
   <translation>Задайте точку в любой системе координат и нажмите «Рассчитать», чтобы получить её во всех остальных.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/answer.py" />
   <source>Coordinate frames in the table: {count}.</source>
   <translation>Систем координат в таблице: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/answer.py" />
   <source>{place} and a height of {height}</source>
   <translation>{place}, высота {height}</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/answer.py" />
   <source>The point is at {where}.</source>
   <translation>Положение точки: {where}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/answer.py" />
   <source>{count:,} points. The first is at {where}.</source>
   <translation>Точек: {count:,}. Положение первой: {where}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/settings.py" />
   <source>Orbital elements</source>
   <translation>Элементы орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/settings.py" />
   <source>Give it to get orbital elements</source>
   <translation>Задайте, чтобы получить элементы орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/study.py" />
   <source>No velocity was given.</source>
   <translation>Скорость не задана.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/study.py" />
   <source>Every point is within 100 km of the centre. Were Earth radii meant?</source>
   <translation>Все точки лежат ближе 100 км от центра. Возможно, имелись в виду радиусы Земли?</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/study.py" />
   <source>Frames</source>
   <translation>Системы координат</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/study.py" />
   <source>This state is on no ellipse round the Earth.</source>
   <translation>Этот вектор состояния не лежит на эллипсе вокруг Земли.</translation>
  </message>
  <message>
   <location filename="../../core/studies/coordinates/study.py" />
   <source>Geographic and elements</source>
   <translation>Географические координаты и элементы</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/__init__.py" />
   <source>Forecast reliability</source>
   <translation>Надёжность прогноза</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/__init__.py" />
   <source>Press Run to repeat the overlap study with slightly different orbits, and see how likely each event is and how far its time may move.</source>
   <translation>Нажмите «Рассчитать», чтобы повторить поиск пересечений с немного изменёнными орбитами и узнать вероятность каждого события и разброс его времени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/__init__.py" />
   <source>Along the track, km</source>
   <translation>Вдоль орбиты, км</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>The surest overlaps</source>
   <translation>Самые надёжные пересечения</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>No overlaps in this span.</source>
   <translation>В этом интервале времени пересечений нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>Overlaps with a probability of {pct} % or more: {likely:,} of {count:,}.</source>
   <translation>Пересечений с вероятностью не ниже {pct} %: {likely:,} из {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>{time}, give or take {spread}</source>
   <translation>{time} ± {spread}</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>The surest ({probability}) is on {time}.</source>
   <translation>Самое надёжное ({probability}) — {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>Less likely than not: {count}.</source>
   <translation>С вероятностью ниже 50 %: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>Uncertainty of a peak's time, 1σ</source>
   <translation>Погрешность времени максимума, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>The forecast holds up to its last overlap, on {time}.</source>
   <translation>Прогноз надёжен вплоть до последнего пересечения ({time}).</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>The first doubtful overlap ({probability}) is on {time}.</source>
   <translation>Первое сомнительное пересечение ({probability}) — {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>The first whose time is uncertain by over a minute is on {time}.</source>
   <translation>Первое пересечение с погрешностью времени больше минуты — {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>Runs with changed orbits: {members:,}. Their overlaps number {range}, against {count:,} in the forecast.</source>
   <translation>Реализаций с изменёнными орбитами: {members:,}. Пересечений в них {range}, в прогнозе — {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/answer.py" />
   <source>At the end of the span: {values}.</source>
   <translation>К концу интервала: {values}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/event.py" />
   <source>the curve and the pointing</source>
   <translation>графика и данных о наведении</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/members.py" />
   <source>The uncertainty is too large for the orbit of {name}. In member {number}: {cause}</source>
   <translation>Погрешность слишком велика для орбиты спутника {name}. В реализации {number}: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Two metres move a low satellite about 100 km along its track in a year</source>
   <translation>Два метра смещают низкий спутник вдоль орбиты примерно на 100 км за год</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Along the track</source>
   <translation>Вдоль орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Drag</source>
   <translation>Торможение</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Of the drag coefficient times the area, over the mass</source>
   <translation>Для коэффициента сопротивления, умноженного на отношение площади к массе</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Of each component of the eccentricity vector</source>
   <translation>Для каждой составляющей вектора эксцентриситета</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Members</source>
   <translation>Реализации</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Runs with changed orbits</source>
   <translation>Расчёты с изменёнными орбитами</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Air density, 1σ</source>
   <translation>Плотность атмосферы, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>An error of the air's density, which is the same for both satellites</source>
   <translation>Ошибка плотности атмосферы, общая для обоих спутников</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Uncertainty of each orbit, 1σ</source>
   <translation>Погрешность каждой орбиты, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Draw a fitted orbit from its own errors</source>
   <translation>Для уточнённой орбиты брать её погрешности</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>For a satellite that is fitted to its file, in place of the uncertainty above</source>
   <translation>Для спутника, орбита которого уточнена по файлу, вместо погрешностей, заданных выше</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Satellites with an uncertainty of their own</source>
   <translation>Спутники со своей погрешностью</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Same event within</source>
   <translation>То же событие в пределах</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>The greatest gap between an event and a member's version of it</source>
   <translation>Наибольший промежуток между событием и его вариантом в реализации</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>Seed</source>
   <translation>Зерно генератора</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/settings.py" />
   <source>The same seed gives the same members</source>
   <translation>То же зерно даёт те же реализации</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Searching for overlaps</source>
   <translation>Поиск пересечений</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>With {count} events the limit is {limit} members.</source>
   <translation>При числе событий {count} реализаций не больше {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Finished {done} of {count} members</source>
   <translation>Готово реализаций: {done} из {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Probability {pct} % or more</source>
   <translation>Вероятность от {pct} %</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Under {pct} %</source>
   <translation>Меньше {pct} %</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Every event has a probability of {pct} % or more.</source>
   <translation>Вероятность каждого события не меньше {pct} %.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Events with a probability under {pct} %: {count} of {all}. The first is on {date}.</source>
   <translation>Событий с вероятностью меньше {pct} %: {count} из {all}. Первое — {date}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>The members of {name} are drawn from the errors of its fit, and not from the uncertainty that is typed here.</source>
   <translation>Реализации орбиты спутника {name} разыграны по погрешностям её уточнения, а не по заданным здесь.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/study.py" />
   <source>Air drag is off in the force model, so its uncertainty is left out. In a low orbit it is usually the largest.</source>
   <translation>В модели сил выключено сопротивление атмосферы, поэтому его погрешность не учтена. На низкой орбите она обычно наибольшая.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Fewer than two members have this event.</source>
   <translation>Это событие есть менее чем в двух реализациях.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Probability</source>
   <translation>Вероятность</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Peak, 1σ</source>
   <translation>Максимум, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Start, 1σ</source>
   <translation>Начало, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>End, 1σ</source>
   <translation>Конец, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Early start</source>
   <translation>Раннее начало</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Late end</source>
   <translation>Поздний конец</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Overlap, low</source>
   <translation>Пересечение, от</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Overlap, high</source>
   <translation>Пересечение, до</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Counts</source>
   <translation>Итоги</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Forecast</source>
   <translation>Прогноз</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Low</source>
   <translation>Нижняя оценка</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Median</source>
   <translation>Медиана</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>High</source>
   <translation>Верхняя оценка</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Most</source>
   <translation>Максимум</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Duration, low</source>
   <translation>Длительность, от</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Duration, high</source>
   <translation>Длительность, до</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Member</source>
   <translation>Реализация</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Lost</source>
   <translation>Пропало</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Gained</source>
   <translation>Появилось</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Drift</source>
   <translation>Уход</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>{name} along its track, 1σ</source>
   <translation>{name} вдоль орбиты, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/ensemble/tables.py" />
   <source>Fewer than two members are still in orbit.</source>
   <translation>На орбите осталось меньше двух реализаций.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/__init__.py" />
   <source>Along the orbit</source>
   <translation>Вдоль орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/__init__.py" />
   <source>Choose parameters and press Run to get them along the satellites' orbits.</source>
   <translation>Выберите параметры и нажмите «Рассчитать», чтобы получить их вдоль орбит спутников.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/answer.py" />
   <source>{name}, {time}</source>
   <translation>{name}, {time}</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/answer.py" />
   <source>On {time}.</source>
   <translation>На {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/answer.py" />
   <source>{count:,} rows from {first} to {last}.</source>
   <translation>Строк: {count:,}, с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>All, if none is chosen</source>
   <translation>Все, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>Times</source>
   <translation>Моменты</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>Span and step</source>
   <translation>Интервал и шаг</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>Only the first</source>
   <translation>Только первые</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>Leave it empty for the whole span</source>
   <translation>Оставьте пустым для всего интервала</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>Times, one on a line</source>
   <translation>Моменты, по одному в строке</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>A table with a column of times</source>
   <translation>Таблица со столбцом времени</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/settings.py" />
   <source>The one that each satellite looks through</source>
   <translation>Канал, через который смотрит каждый спутник</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/study.py" />
   <source>Ephemeris</source>
   <translation>Эфемерида</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/study.py" />
   <source>Only the first {hours:g} h of the span are given. For all of it, clear {field}.</source>
   <translation>Даны только первые {hours:g} ч интервала. Чтобы получить весь, очистите поле {field}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/ephemeris/study.py" />
   <source>“Only the first”</source>
   <translation>«Только первые»</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/__init__.py" />
   <source>Force budget</source>
   <translation>Вклад сил</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/__init__.py" />
   <source>Shows how far off the satellite would be if one force, or one band of the gravity field, were left out. Press Run to see which forces your accuracy needs.</source>
   <translation>Показывает, насколько изменится положение спутника, если не учитывать одну силу или одну группу гармоник геопотенциала. Нажмите «Рассчитать», чтобы узнать, какие силы нужны для вашей точности.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>The terms that matter most</source>
   <translation>Самые существенные возмущения</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>{term} ({error})</source>
   <translation>{term} ({error})</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>Over {time}, these matter most: {terms}. Terms under 1 m: {small} of {count}.</source>
   <translation>За {time} сильнее всего влияют: {terms}. Слагаемых с вкладом меньше 1 м: {small} из {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>Each term is rated by the error of leaving it out.</source>
   <translation>Каждое возмущение оценено по ошибке, которая возникает без него.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>Within the first day, the greatest error is {error}, without “{term}”.</source>
   <translation>За первые сутки наибольшая ошибка — {error}, если не учитывать «{term}».</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>The integration's own error is {error}.</source>
   <translation>Ошибка самого интегрирования — {error}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>Over {low}</source>
   <translation>Больше {low}</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>Under {high}</source>
   <translation>Меньше {high}</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/answer.py" />
   <source>From {low} to {high}</source>
   <translation>От {low} до {high}</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/settings.py" />
   <source>The first if none is chosen</source>
   <translation>Первый, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/settings.py" />
   <source>From the start of the span, and no further than its end</source>
   <translation>От начала интервала и не дальше его конца</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/settings.py" />
   <source>Harmonics up to degree</source>
   <translation>Гармоники до степени</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/settings.py" />
   <source>The model that each force is left out of has all forces and this degree</source>
   <translation>Эталонная модель, из которой исключается каждая сила, содержит все силы и гармоники до этой степени</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/settings.py" />
   <source>Degrees in a band</source>
   <translation>Степеней в группе</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>From the start of the span {name} flies free of its keeping.</source>
   <translation>С начала интервала орбита {name} не поддерживается.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Leaving out each force</source>
   <translation>Исключение каждой силы</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Integration error</source>
   <translation>Ошибка интегрирования</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Degree 2</source>
   <translation>Степень 2</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Degrees {low}–{high}</source>
   <translation>Степени {low}–{high}</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Without this force the satellite has re-entered.</source>
   <translation>Без этой силы спутник уже сошёл с орбиты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Left out</source>
   <translation>Исключено</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>First day</source>
   <translation>За первые сутки</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>At the end</source>
   <translation>В конце</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>From the start</source>
   <translation>От начала</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Budget</source>
   <translation>Вклад сил</translation>
  </message>
  <message>
   <location filename="../../core/studies/force_budget/study.py" />
   <source>Growth</source>
   <translation>Рост ошибки</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/__init__.py" />
   <source>Lists a satellite's burns and their yearly delta-v. Give it manoeuvres or station-keeping in its editor, tick air drag in the force model, and press Run.</source>
   <translation>Перечисляет включения двигателя и годовые затраты характеристической скорости. Задайте в редакторе спутника манёвры или поддержание орбиты, отметьте сопротивление атмосферы в модели сил и нажмите «Рассчитать».</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>The largest burns</source>
   <translation>Наибольшие импульсы</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>Keeping {name} takes {yearly} a year.</source>
   <translation>На поддержание орбиты {name} уходит {yearly} в год.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>No burn falls within the span.</source>
   <translation>На этом интервале включений нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>A yearly figure needs 3 days of keeping within the span.</source>
   <translation>Для годовой оценки орбита должна поддерживаться на интервале не менее 3 суток.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>{name} makes no burn in the span. Manoeuvres and keeping are set in its editor.</source>
   <translation>На этом интервале {name} не включает двигатель. Манёвры и поддержание орбиты задаются в редакторе спутника.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>The largest is {size}, on {time}.</source>
   <translation>Наибольший импульс — {size}, {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>Between corrections</source>
   <translation>Между коррекциями</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/answer.py" />
   <source>Burns in the span: {count}, of {total} in all.</source>
   <translation>Включений на интервале: {count}, всего {total}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/settings.py" />
   <source>If none is chosen, the first that has burns</source>
   <translation>Если не выбран — первый, у которого есть манёвры</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Onto the track</source>
   <translation>Выход на трассу</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Keeping</source>
   <translation>Поддержание</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>The satellite has no orbit after this burn.</source>
   <translation>После этого включения у спутника нет орбиты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Purpose</source>
   <translation>Назначение</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Delta-v</source>
   <translation>Приращение скорости</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Delta-v so far</source>
   <translation>Суммарное приращение</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Perigee after it</source>
   <translation>Перигей после</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Apogee after it</source>
   <translation>Апогей после</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Burns</source>
   <translation>Включения</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>The satellite is not kept, or not for long enough within the span.</source>
   <translation>Орбита на этом интервале не поддерживается или поддерживается слишком недолго.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Keeping, a year</source>
   <translation>Поддержание, за год</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>The height is held, and not a track.</source>
   <translation>Поддерживается высота, а не трасса.</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Mean height</source>
   <translation>Средняя высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>East of the track</source>
   <translation>Уход трассы к востоку</translation>
  </message>
  <message>
   <location filename="../../core/studies/manoeuvres/study.py" />
   <source>Each revolution</source>
   <translation>По виткам</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/__init__.py" />
   <source>Orbit optimiser</source>
   <translation>Оптимизация орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/__init__.py" />
   <source>Choose what may vary and press Run to find the orbit with the most overlaps. The best few are checked against launch errors. After Cancel, Run goes on where it stopped.</source>
   <translation>Выберите, что можно менять, и нажмите «Рассчитать», чтобы найти орбиту с наибольшим числом пересечений. Лучшие варианты проверяются на ошибки выведения. После отмены расчёт продолжится с места остановки.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>No candidate has an event to count.</source>
   <translation>Ни в одном варианте нет подходящих событий.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>The best of {count:,} has {outcome}.</source>
   <translation>Вариантов: {count:,}. В лучшем {outcome}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>{n:,} event</source>
   <translation>{n:,} событие</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>{n:,} events</source>
   <translation>событий: {n:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>Rank {rank}: {outcome}</source>
   <translation>Место {rank} — {outcome}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>{score}, and {worst} in its worst check</source>
   <translation>{score} (при худшей проверке {worst})</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>The mission as typed is no worse: it has {outcome}.</source>
   <translation>Исходная миссия не хуже: в ней {outcome}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>The mission as typed has {outcome}.</source>
   <translation>В исходной миссии {outcome}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>Count only on the worst case: small errors can take most of its score.</source>
   <translation>Рассчитывайте только на худший случай: малые ошибки могут отнять большую часть результата.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>The highest score is a knife edge: {outcome}.</source>
   <translation>Наибольший результат неустойчив: в нём {outcome}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>Under the full forces it has {score}.</source>
   <translation>При полной модели сил у него {score}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>After a typical launch, with its errors, it has {score}.</source>
   <translation>После типичного запуска, с ошибками выведения, у него {score}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>None was checked against errors.</source>
   <translation>Ни один вариант не проверен на устойчивость к ошибкам.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>Checked against errors: {checked:,}; knife edges among them: {edges:,}.</source>
   <translation>Проверено на устойчивость к ошибкам: {checked:,}; из них неустойчивых: {edges:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>The highest score came at try {number:,} of {count:,}.</source>
   <translation>Наибольший результат получен в попытке {number:,} из {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/answer.py" />
   <source>A longer search may find more.</source>
   <translation>Более долгий поиск может дать больше.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/checks.py" />
   <source>No orbit is varied, so there are no injection errors to try.</source>
   <translation>Орбиты не варьируются, поэтому ошибки выведения не проверялись.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/checks.py" />
   <source>Under the full forces, some of the checked orbits re-enter within the span.</source>
   <translation>При полной модели сил часть проверенных орбит входит в атмосферу до конца интервала.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/checks.py" />
   <source>Under the full forces, a checked orbit fails. {cause}</source>
   <translation>При полной модели сил одну из проверенных орбит рассчитать не удалось. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/checks.py" />
   <source>Trial launches: {done} of {count}</source>
   <translation>Пробные выведения: {done} из {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/checks.py" />
   <source>Full forces: {done} of {count}</source>
   <translation>Полная модель сил: {done} из {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>This is more than a whole turn, which is {limit:g}.</source>
   <translation>Диапазон шире полного оборота, равного {limit:g}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>First start</source>
   <translation>Первый старт</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Last start</source>
   <translation>Последний старт</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Empty: a year after the first</source>
   <translation>Если не задан — через год после первого</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>If the satellite can trim its orbit, give what is left after that</source>
   <translation>Если спутник может скорректировать орбиту, укажите ошибку после коррекции</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>What may vary</source>
   <translation>Что можно менять</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Vary the start date</source>
   <translation>Варьировать дату старта</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Seek the greatest</source>
   <translation>Искать максимум</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Number of events</source>
   <translation>Число событий</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Candidates to try</source>
   <translation>Число вариантов</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Each is one run of the overlap study. Allow 50 to 100 for each quantity</source>
   <translation>Каждый — один расчёт пересечений. На одну величину нужно от 50 до 100</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Best ones to check</source>
   <translation>Проверить лучших</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>They are ranked by their worst result, so that no knife edge wins</source>
   <translation>Они ранжируются по худшему результату, чтобы не победил неустойчивый максимум</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Check under the full forces</source>
   <translation>Проверять с полной моделью сил</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>The whole gravity field, drag, sunlight and tides. This is the slow part</source>
   <translation>Полный геопотенциал, атмосфера, световое давление и приливы. Это самая долгая часть</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Trial launches</source>
   <translation>Пробных выведений</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Runs with injection errors, for each candidate that is checked</source>
   <translation>Число расчётов с ошибками выведения для каждого проверяемого варианта</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>The same seed gives the same search</source>
   <translation>При том же зерне поиск повторяется в точности</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Injection errors, 1σ</source>
   <translation>Ошибки выведения, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>Choose a quantity to vary, or the start date.</source>
   <translation>Выберите, что варьировать: величину или дату старта.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/settings.py" />
   <source>At most {limit} quantities can vary, the start included.</source>
   <translation>Варьируемых величин вместе с датой старта должно быть не больше {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/space.py" />
   <source>The last start must be at least one step after the first.</source>
   <translation>Последний старт должен быть позже первого хотя бы на один шаг.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/study.py" />
   <source>Running the mission as typed</source>
   <translation>Расчёт исходной миссии</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/study.py" />
   <source>The search found only {count} different candidates.</source>
   <translation>Различных вариантов нашлось только {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/study.py" />
   <source>Tried {done} of {count}; the best has {score}</source>
   <translation>Вариант {done} из {count}; в лучшем {score}</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/study.py" />
   <source>The search is not finished or checked. Run goes on where it stopped.</source>
   <translation>Поиск не закончен, варианты не проверены. Новый запуск продолжит его с того же места.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/study.py" />
   <source>{quantity}: the best lies on a bound, and a wider range may give more.</source>
   <translation>{quantity}: лучший вариант лежит на границе; более широкий диапазон может дать больше.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Events, worst case</source>
   <translation>Событий в худшем случае</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Events, full forces</source>
   <translation>Событий при полной модели</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Events, typical launch</source>
   <translation>Событий при типичном выведении</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Worst case</source>
   <translation>Худший случай</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Under full forces</source>
   <translation>Полная модель сил</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Typical launch</source>
   <translation>Типичное выведение</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Steady</source>
   <translation>Устойчив</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Knife edge</source>
   <translation>Неустойчив</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>The typed one</source>
   <translation>Исходная</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Recommended</source>
   <translation>Рекомендуемая</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Highest score</source>
   <translation>С наибольшим результатом</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Candidate</source>
   <translation>Вариант</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Best so far</source>
   <translation>Лучший из найденных</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Candidates</source>
   <translation>Варианты</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Rank</source>
   <translation>Место</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Against the mission</source>
   <translation>Сравнение с миссией</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Progress</source>
   <translation>Ход поиска</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>This one was not checked.</source>
   <translation>Этот вариант не проверялся.</translation>
  </message>
  <message>
   <location filename="../../core/studies/optimiser/tables.py" />
   <source>Verdict</source>
   <translation>Вывод</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/__init__.py" />
   <source>Orbit catalogue</source>
   <translation>Каталог орбит</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/__init__.py" />
   <source>Press Run to list the sun-synchronous orbits whose ground track repeats.</source>
   <translation>Нажмите «Рассчитать», чтобы получить солнечно-синхронные орбиты с повторяющейся трассой.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The nearest repeat orbits</source>
   <translation>Ближайшие кратные орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The orbits with the shortest cycles</source>
   <translation>Орбиты с самыми короткими циклами</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>No repeat orbit fits.</source>
   <translation>Подходящих орбит с повторяющейся трассой нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The repeat orbit nearest to {name} makes {cycle}. The height must change by {change}.</source>
   <translation>Ближайшая к {name} орбита с повторяющейся трассой: цикл {cycle}. Высоту нужно изменить на {change}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>1 repeat orbit.</source>
   <translation>Одна орбита с повторяющейся трассой.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>{count:,} repeat orbits.</source>
   <translation>Орбит с повторяющейся трассой: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The shortest cycle is {cycle}.</source>
   <translation>Самый короткий цикл — {cycle}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The narrowest swath that covers the equator is {swath}, with {cycle}.</source>
   <translation>Самая узкая полоса обзора, покрывающая экватор, — {swath}. Её орбита: {cycle}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The chosen orbit</source>
   <translation>Выбранная орбита</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>1 day</source>
   <translation>1 сут</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>The chosen orbit has a semi-major axis of {axis} and an inclination of {inclination}.</source>
   <translation>У выбранной орбиты большая полуось {axis} и наклонение {inclination}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/answer.py" />
   <source>{revolutions:,} revolutions in {days}, at {height} and {inclination}</source>
   <translation>{days} (витков: {revolutions:,}), высота {height}, наклонение {inclination}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/limits.py" />
   <source>There is no sun-synchronous orbit here. {limits}</source>
   <translation>Здесь нет солнечно-синхронной орбиты. {limits}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/limits.py" />
   <source>Sun-synchronous orbits lie between the ground and {height_km:.0f} km, and make {fewest:.2f} to {most:.2f} revolutions a day.</source>
   <translation>Солнечно-синхронные орбиты лежат на высотах до {height_km:.0f} км и делают от {fewest:.2f} до {most:.2f} витка в сутки.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>{name} does not cross the equator twice in three days.</source>
   <translation>Спутник {name} не пересекает экватор дважды за трое суток.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Nodal period</source>
   <translation>Драконический период</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Revolutions a day</source>
   <translation>Витков в сутки</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>The orbit was refined under gravity alone, as if thrust met the rest.</source>
   <translation>Орбита уточнена только с гравитационными силами, как если бы остальные компенсировала тяга.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Refining the orbit</source>
   <translation>Уточнение орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>The track closes only to {km:.1f} km.</source>
   <translation>Трасса замыкается лишь с точностью {km:.1f} км.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Without manoeuvres the local time cannot be held better than {minutes:.1f} min.</source>
   <translation>Без манёвров местное время нельзя удержать точнее {minutes:.1f} мин.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Track closes to</source>
   <translation>Невязка трассы</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Greatest local time drift</source>
   <translation>Наибольший уход местного времени</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Elements in GCRS</source>
   <translation>Элементы в GCRS</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Local time drift</source>
   <translation>Уход местного времени</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Ascending local time</source>
   <translation>Местное время восходящего узла</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/satellites.py" />
   <source>Descending local time</source>
   <translation>Местное время нисходящего узла</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Cycle</source>
   <translation>Цикл</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Revolutions</source>
   <translation>Витков</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>The satellite is at its ascending node then</source>
   <translation>В этот момент спутник находится в восходящем узле</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Ascending (northbound)</source>
   <translation>Восходящий (на север)</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Descending (southbound)</source>
   <translation>Нисходящий (на юг)</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Mean solar time under that node</source>
   <translation>Среднее солнечное время под этим узлом</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Refine numerically</source>
   <translation>Уточнить численно</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Hold the local time for</source>
   <translation>Удерживать местное время</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>This track repeats sooner: after {revolutions} revolutions, on day {days}.</source>
   <translation>Эта трасса повторяется раньше: витков — {revolutions}, суток — {days}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>A sun-synchronous orbit needs a gravity degree of 2 or more.</source>
   <translation>Для солнечно-синхронной орбиты нужна степень геопотенциала 2 или выше.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Find orbits</source>
   <translation>Искать орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>By revolutions</source>
   <translation>По числу витков</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>By height</source>
   <translation>По высоте</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Near a satellite</source>
   <translation>Рядом со спутником</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Revolutions a day, from and to</source>
   <translation>Витков в сутки, от и до</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Node height, from and to</source>
   <translation>Высота в узле, от и до</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Orbits to list</source>
   <translation>Сколько орбит</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Longest cycle</source>
   <translation>Наибольший цикл</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Swath</source>
   <translation>Полоса обзора</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Keep only the orbits on which this swath covers the equator in one cycle</source>
   <translation>Оставить только орбиты, на которых эта полоса покрывает экватор за один цикл</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/settings.py" />
   <source>Chosen orbit</source>
   <translation>Выбранная орбита</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>That makes about {count:.0f} orbits, and the limit is {limit}. Narrow the range or shorten the cycle.</source>
   <translation>Орбит получится около {count:.0f}, а предел — {limit}. Сузьте диапазон или сократите цикл.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>No track repeats so soon in this range. Allow a longer cycle.</source>
   <translation>В этом диапазоне ни одна трасса не повторяется так быстро. Увеличьте цикл.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>The range was cut. {limits}</source>
   <translation>Диапазон сужен. {limits}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Height change</source>
   <translation>Изменение высоты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Inclination change</source>
   <translation>Изменение наклонения</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>This swath covers the equator on none of these orbits. The best needs {km:.1f} km.</source>
   <translation>Эта полоса не покрывает экватор ни на одной из этих орбит. Для лучшей нужно {km:.1f} км.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Node height</source>
   <translation>Высота в узле</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Cycle M</source>
   <translation>Цикл M</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Swath needed</source>
   <translation>Нужная полоса</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Track spacing</source>
   <translation>Шаг трасс</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Daily shift east</source>
   <translation>Суточное смещение к востоку</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_catalogue/study.py" />
   <source>Nodal less osculating period</source>
   <translation>Драконический минус оскулирующий период</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/__init__.py" />
   <source>Orbit comparison</source>
   <translation>Сравнение орбит</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/__init__.py" />
   <source>Compares two orbits, such as the predicted with the actual one. Add the actual orbit from its file under Satellites, choose it as the reference, and press Run.</source>
   <translation>Сравнивает две орбиты, например прогнозную и фактическую. Добавьте фактическую орбиту из файла в разделе «Спутники», выберите её опорной и нажмите «Рассчитать».</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>Where the orbits are farthest apart</source>
   <translation>Наибольшее расхождение орбит</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The two orbits have no time in common.</source>
   <translation>У этих орбит нет общего времени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The two orbits are the same.</source>
   <translation>Орбиты совпадают.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>in height</source>
   <translation>по высоте</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>along the track</source>
   <translation>вдоль орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>across the track</source>
   <translation>поперёк орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The orbits are up to {greatest} apart, on {time}. The root mean square is {rms}, mostly {direction}.</source>
   <translation>Наибольшее расхождение орбит — {greatest} ({time}). Среднеквадратичное — {rms}, в основном {direction}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The differences are “{title}”.</source>
   <translation>Разности взяты как «{title}».</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>{name}: up to {greatest}, with a root mean square of {rms}.</source>
   <translation>{name}: до {greatest}, среднеквадратичное значение {rms}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>They are {first} apart at the start and {last} at the end, on {time}.</source>
   <translation>Расстояние между ними в начале — {first}, в конце ({time}) — {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The compared orbit is then {lead} ahead.</source>
   <translation>Сравниваемая орбита в этот момент опережает опорную на {lead}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The compared orbit is then {lead} behind.</source>
   <translation>Сравниваемая орбита в этот момент отстаёт от опорной на {lead}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>{distance} on {time}</source>
   <translation>{distance} — {time}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/answer.py" />
   <source>The distance first reaches {milestones}.</source>
   <translation>Расстояние впервые достигает значений: {milestones}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>Reference orbit</source>
   <translation>Опорная орбита</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>The actual orbit, as a rule. The first satellite if none is chosen</source>
   <translation>Обычно фактическая орбита. Первый спутник, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>Compare with it</source>
   <translation>Сравнить с ней</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>A prediction is the reference's fitted orbit, or starts from its first state</source>
   <translation>Прогноз — это уточнённая опорная орбита, а без уточнения он начинается с её первого состояния</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>Another orbit</source>
   <translation>Другую орбиту</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>A prediction of it</source>
   <translation>Её прогноз</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>Other orbit</source>
   <translation>Другая орбита</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>The first other satellite if none is chosen</source>
   <translation>Первый из остальных спутников, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/settings.py" />
   <source>Empty: chosen to suit the orbit and the span</source>
   <translation>Пусто: подбирается по орбите и интервалу</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Comparing</source>
   <translation>Сравнение</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>The two are up to {distance_km:.0f} km apart. The differences are along straight axes, so at such distances they no longer tell height from lead.</source>
   <translation>Орбиты расходятся на расстояние до {distance_km:.0f} км. Разности взяты по прямым осям, поэтому на таких расстояниях высота и опережение смешиваются.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>One of the orbits has a gap here.</source>
   <translation>В одной из орбит здесь пропуск.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Ahead by</source>
   <translation>Опережение</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>This step gives over {limit} rows. Take a longer one.</source>
   <translation>При этом шаге строк больше {limit}. Увеличьте шаг.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Fitted orbit − {reference}</source>
   <translation>Уточнённая орбита − {reference}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>The prediction starts from a state by SGP4, which is rough. Most of the drift comes from that, and not from the forces.</source>
   <translation>Прогноз начинается с грубого вектора состояния по SGP4. Расхождение вызвано в основном этим, а не силами.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Prediction − {reference}</source>
   <translation>Прогноз − {reference}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Two different satellites are needed. Add one, or compare with a prediction.</source>
   <translation>Нужны два разных спутника. Добавьте спутник или сравните с прогнозом.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>{other} − {reference}</source>
   <translation>{other} − {reference}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Difference</source>
   <translation>Разность</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Mean</source>
   <translation>Среднее</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Root mean square</source>
   <translation>Среднеквадратичное</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_comparison/study.py" />
   <source>Time of the greatest</source>
   <translation>Время максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/__init__.py" />
   <source>Orbit fit</source>
   <translation>Уточнение орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/__init__.py" />
   <source>Fits an orbit, its drag and its reflectivity to a satellite's ephemeris or element sets, for a better forecast. Add the satellite from its file, and press Run.</source>
   <translation>Уточняет орбиту, коэффициенты сопротивления и отражения по эфемериде или наборам элементов спутника, чтобы прогноз был точнее. Добавьте спутник из файла и нажмите «Рассчитать».</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>The fitted orbit of {name} follows its file to {rms}.</source>
   <translation>Уточнённая орбита спутника {name} отличается от файла в среднем на {rms}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>It starts after a manoeuvre on {time}.</source>
   <translation>Она начинается после манёвра {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>After a day, expect an error of about {error}.</source>
   <translation>Ожидаемая ошибка через сутки — около {error}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>States fitted: {count:,}, from {first} to {last}. Outliers left out: {outliers:,}.</source>
   <translation>Точек в уточнении: {count:,}, с {first} по {last}. Отброшено выбросов: {outliers:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>{error} on {time}</source>
   <translation>{error} на {time}</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>Root mean square of the residuals</source>
   <translation>Среднеквадратичные невязки</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>Expected error, 1σ</source>
   <translation>Ожидаемая ошибка, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>{name} is {value} ± {sigma}, which is absurd.</source>
   <translation>{name} равен {value} ± {sigma}, что неправдоподобно.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/answer.py" />
   <source>{name} is {value} ± {sigma}.</source>
   <translation>{name} равен {value} ± {sigma}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Fitted</source>
   <translation>Определён</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>From before the manoeuvre</source>
   <translation>По данным до манёвра</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Held: the data cannot tell</source>
   <translation>Оставлен: данных мало</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Held: no effect here</source>
   <translation>Оставлен: здесь не влияет</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>The force is off</source>
   <translation>Сила выключена</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>This is a trial. Other studies use the fit of {name} once “Fit the orbit to the file” is ticked (fit = true).</source>
   <translation>Это проба. Другие расчёты возьмут уточнённую орбиту спутника {name}, когда будет отмечено «Уточнить орбиту по файлу» (fit = true).</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>{name} has no orbit file to fit. Choose a satellite with an ephemeris or TLEs.</source>
   <translation>У спутника {name} нет файла орбиты для уточнения. Выберите спутник с эфемеридой или TLE.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Coefficient</source>
   <translation>Коэффициент</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Value</source>
   <translation>Значение</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Error, 1σ</source>
   <translation>Погрешность, 1σ</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>The force is off.</source>
   <translation>Сила выключена.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Status</source>
   <translation>Состояние</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Absurd</source>
   <translation>Неправдоподобен</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Times area over mass</source>
   <translation>× площадь / масса</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>GCRS axis</source>
   <translation>Ось GCRS</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Position</source>
   <translation>Положение</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>After the fit</source>
   <translation>После уточнения</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Before the manoeuvre</source>
   <translation>До манёвра</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Outlier</source>
   <translation>Выброс</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Cause</source>
   <translation>Причина</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Residuals</source>
   <translation>Невязки</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>No manoeuvre was noticed.</source>
   <translation>Манёвр не обнаружен.</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>States fitted</source>
   <translation>Использовано точек</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Outliers</source>
   <translation>Выбросов</translation>
  </message>
  <message>
   <location filename="../../core/studies/orbit_fit/study.py" />
   <source>Manoeuvre</source>
   <translation>Манёвр</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/__init__.py" />
   <source>Imager overlaps</source>
   <translation>Пересечения зон видимости</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/__init__.py" />
   <source>Press Run to find when and where two imagers see the same dark patch of aurora.</source>
   <translation>Нажмите «Рассчитать», чтобы узнать, когда и где два имаджера видят один и тот же неосвещённый участок сияния.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>The largest overlaps</source>
   <translation>Наибольшие пересечения</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>The largest overlaps, those that peak in the region first</source>
   <translation>Наибольшие пересечения; сначала — с максимумом в районе</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>The largest overlaps, polar ones first</source>
   <translation>Наибольшие пересечения, сначала полярные</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>The best is on {time} at {place}: {overlap} for {duration}.</source>
   <translation>Лучшее — {time} ({place}): {overlap}, {duration}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>The method is approximate and can pass 100 %.</source>
   <translation>Метод приближённый и может давать больше 100 %.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>What follows is of the polar overlaps, beyond a latitude of {lat:g}°.</source>
   <translation>Дальше речь идёт о полярных пересечениях, на широтах выше {lat:g}°.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>With a thin Moon at the peak (within {angle:g}° of the Sun): {count}.</source>
   <translation>При тонком серпе Луны в максимуме (не дальше {angle:g}° от Солнца): {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>1 overlap</source>
   <translation>Одно пересечение</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>{count:,} overlaps</source>
   <translation>Пересечений: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>None is polar.</source>
   <translation>Полярных нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>1 polar overlap</source>
   <translation>Одно полярное пересечение</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>{count:,} polar overlaps</source>
   <translation>Полярных пересечений: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>{events}, {time} in all, and {count:,} at lower latitudes.</source>
   <translation>{events}, всего {time}; ещё {count:,} — в более низких широтах.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>With 50 % or more: {half:,}; with 80 % or more: {most:,}.</source>
   <translation>От 50 % и выше: {half:,}; от 80 % и выше: {most:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>Within {radius:g} km of a station: {count}.</source>
   <translation>В пределах {radius:g} км от станции: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/answer.py" />
   <source>By station</source>
   <translation>По станциям</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/event.py" />
   <source>Overlap</source>
   <translation>Пересечение</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>Choose two satellites.</source>
   <translation>Выберите два спутника.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>This study needs two satellites.</source>
   <translation>Для этой задачи нужны два спутника.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the Moon is near the Sun</source>
   <translation>Луна близка к Солнцу</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>The layer is at {height:g} km, as the channels have it.</source>
   <translation>Высота слоя — {height:g} км, по выбранным каналам.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the satellites are near enough to see one place</source>
   <translation>спутники достаточно близки, чтобы видеть одно место</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the imager of {name} sees the layer</source>
   <translation>имаджер спутника {name} видит слой</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>darkness</source>
   <translation>темнота</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the footprints overlap</source>
   <translation>зоны видимости пересекаются</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the overlap is within {km:g} km of a station</source>
   <translation>пересечение не дальше {km:g} км от станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/events.py" />
   <source>the overlap touches the aurora</source>
   <translation>пересечение задевает зону сияний</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/heights.py" />
   <source>The sights have no baseline, or one of them grazes the layer.</source>
   <translation>У лучей зрения нет базы, или один из них скользит по слою.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/heights.py" />
   <source>Height accuracy</source>
   <translation>Точность высоты</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/published.py" />
   <source>The Vector-M method is approximate: it takes the footprints for a square and a rectangle, so an overlap can pass 100 %. The exact method gives the true one.</source>
   <translation>Метод «Вектор-М» приближённый: зоны видимости заменены квадратом и прямоугольником, поэтому пересечение может превысить 100 %. Истинное значение даёт точный метод.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/published.py" />
   <source>The Vector-M method needs two conical imagers, the first looking straight at the nadir. The exact method has no such limit.</source>
   <translation>Для метода «Вектор-М» нужны два имаджера с коническим полем зрения, причём первый должен смотреть точно в надир. У точного метода такого ограничения нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Both footprint centres</source>
   <translation>Центры обеих зон</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Both spacecraft</source>
   <translation>Оба КА</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Footprints and spacecraft</source>
   <translation>Зоны и КА</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>No condition</source>
   <translation>Без условия</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Shadow edge</source>
   <translation>Граница тени</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Sun's centre</source>
   <translation>Центр Солнца</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Shadowing radius</source>
   <translation>Затеняющий радиус</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>The Earth's radius, with any opaque air</source>
   <translation>Радиус Земли вместе с непрозрачной атмосферой</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Sun–Moon angle under</source>
   <translation>Угол Солнце — Луна меньше</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>A Moon close to the Sun is thin and leaves the night dark</source>
   <translation>Луна вблизи Солнца — узкий серп, и ночь остаётся тёмной</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Only events that meet it</source>
   <translation>Только такие события</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>The summary counts events both with and without the Moon condition</source>
   <translation>В сводке события подсчитаны и с условием по Луне, и без него</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Within</source>
   <translation>Не дальше</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>From the overlap's edge to the point over the station, at the emission height</source>
   <translation>От края пересечения до точки над станцией, на высоте эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Only while near a station</source>
   <translation>Только вблизи станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>The table lists the stations under each event either way</source>
   <translation>Станции под каждым событием перечисляются в таблице в любом случае</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Two of them; the first two if none is chosen</source>
   <translation>Два спутника; первые два, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>One of each satellite, at its own height</source>
   <translation>По одному от каждого КА, на высоте его эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Only events whose shared area touches it</source>
   <translation>Только события, в которых общая область задевает его</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Method</source>
   <translation>Метод</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Exact footprints</source>
   <translation>Точные зоны</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Vector-M approximation</source>
   <translation>Как в «Вектор-М»</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>A chosen channel has its own</source>
   <translation>У выбранного канала своя высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>What the overlap must touch. The activity is set under Magnetic field</source>
   <translation>Что должно задевать пересечение. Активность задаётся в разделе «Магнитное поле»</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>In the oval</source>
   <translation>В овале</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>In the oval or diffuse aurora</source>
   <translation>В овале или диффузном свечении</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Darkness</source>
   <translation>Темнота</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Near stations</source>
   <translation>Вблизи станций</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>Polar band from</source>
   <translation>Полярная зона от</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>The latitude that divides the summary's bands</source>
   <translation>Широта, разделяющая зоны в сводке</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/settings.py" />
   <source>The chosen channels see {low:g} km and {high:g} km, but an overlap lies on one layer. Give a height between them, or choose channels of one height.</source>
   <translation>Высоты выбранных каналов — {low:g} км и {high:g} км, а пересечение ищется на одном слое. Задайте высоту между ними или выберите каналы одной высоты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/study.py" />
   <source>Peak in the region</source>
   <translation>Максимум в районе</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/study.py" />
   <source>The imager of {name} misses the layer {all:.0f} % of the time, and {dark:.0f} % of its time in shadow.</source>
   <translation>Имаджер спутника {name} не видит слой {all:.0f} % всего времени и {dark:.0f} % времени в тени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/study.py" />
   <source>Track of {name} in shadow</source>
   <translation>Трасса {name} в тени</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/study.py" />
   <source>Footprints of {name}</source>
   <translation>Зоны {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/study.py" />
   <source>Track of {name}</source>
   <translation>Трасса {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>any Moon</source>
   <translation>любая Луна</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>thin Moon</source>
   <translation>тонкий серп</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Area</source>
   <translation>Площадь</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Revolution of {name}</source>
   <translation>Виток {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Sun–Moon angle</source>
   <translation>Угол Солнце — Луна</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Angle between sights</source>
   <translation>Угол между линиями визирования</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>North of {lat:g}°</source>
   <translation>Севернее {lat:g}°</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Between</source>
   <translation>Между ними</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>South of −{lat:g}°</source>
   <translation>Южнее −{lat:g}°</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Both polar caps</source>
   <translation>Обе приполярные зоны</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>{low:g}–{high:g}° N</source>
   <translation>{low:g}–{high:g}° с. ш.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>{low:g}–{high:g}° S</source>
   <translation>{low:g}–{high:g}° ю. ш.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Middle latitudes</source>
   <translation>Средние широты</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>By latitude</source>
   <translation>По широтам</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Imagers</source>
   <translation>Имаджеры</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Misses the layer</source>
   <translation>Не видит слой</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>Misses it while in shadow</source>
   <translation>Не видит его в тени</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tables.py" />
   <source>The satellite is never in shadow.</source>
   <translation>Спутник не бывает в тени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Events of the best candidate</source>
   <translation>События лучшего варианта</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Both in orbit</source>
   <translation>Оба на орбите</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Impossible candidates: {count}. The first: {cause}</source>
   <translation>Невозможных вариантов: {count}. Первый: {cause}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Candidates whose orbits do not last the whole span: {count}.</source>
   <translation>Вариантов, в которых орбиты не существуют весь интервал: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Candidates taken from an earlier run: {count}.</source>
   <translation>Вариантов взято из прежнего расчёта: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>Finished candidates could not be kept in {path}: {cause}.</source>
   <translation>Не удалось сохранить готовые варианты в {path}: {cause}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>This orbit is not possible.</source>
   <translation>Такая орбита невозможна.</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>No candidate is possible. {cause}</source>
   <translation>Ни один вариант невозможен. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/studies/overlap/tallies.py" />
   <source>No candidate has an event to count: those found lie outside the chosen band of latitude, or overlap too little.</source>
   <translation>Ни в одном варианте нет подходящих событий: найденные лежат вне выбранной широтной зоны или пересечение слишком мало.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/__init__.py" />
   <source>Station passes</source>
   <translation>Пролёты станций</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/__init__.py" />
   <source>Press Run to find when a station sees a satellite, or an imager sees the sky over it.</source>
   <translation>Нажмите «Рассчитать», чтобы узнать, когда станция видит спутник или имаджер видит небо над ней.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>The longest passes</source>
   <translation>Самые долгие пролёты</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>The highest passes</source>
   <translation>Самые высокие пролёты</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>No passes in this span.</source>
   <translation>В этом интервале времени пролётов нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>1 pass</source>
   <translation>Один пролёт</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>{count:,} passes</source>
   <translation>Пролётов: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>{satellite} over {station} on {time}</source>
   <translation>{satellite} над станцией {station}, {time}</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>{which}, at {height:g} km</source>
   <translation>{which}, на высоте {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>The longest ({duration}) is {which}.</source>
   <translation>Самый долгий ({duration}) — {which}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>The highest ({elevation}) is {which}.</source>
   <translation>Самый высокий ({elevation}) — {which}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>{count:,} at {height:g} km</source>
   <translation>{count:,} на {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>By height: {counts}.</source>
   <translation>По высотам: {counts}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>Stations without a pass</source>
   <translation>Станции без пролётов</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>Satellites without a pass</source>
   <translation>Спутники без пролётов</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>With the station's point itself in the footprint: {count}.</source>
   <translation>С попаданием самой станции в зону видимости: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>Above 30°: {middle:,}; above 60°: {high:,}.</source>
   <translation>Выше 30°: {middle:,}; выше 60°: {high:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>The station that waits longest is {name}: {gap}.</source>
   <translation>Дольше всех ждёт станция {name}: {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>With a dark sky at the station (the Sun under −{angle:g}°): {count}.</source>
   <translation>При тёмном небе на станции (Солнце ниже −{angle:g}°): {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>In that dark, with the Moon down: {moonless}; with the satellite sunlit: {sunlit}.</source>
   <translation>Из них при Луне под горизонтом: {moonless}; при освещённом Солнцем спутнике: {sunlit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/answer.py" />
   <source>With a line of sight that pierces {height:g} km within the auroral oval: {count}. It comes nearest to the field's direction ({angle}) for {satellite} over {station} on {time}.</source>
   <translation>Луч зрения пересекает высоту {height:g} км внутри аврорального овала: {count}. Ближе всего к направлению поля ({angle}) проходит луч на {satellite} со станции {station}: {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/event.py" />
   <source>Distance to the edge</source>
   <translation>Расстояние до края</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/event.py" />
   <source>Pass</source>
   <translation>Пролёт</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/event.py" />
   <source>The place is where the line of sight pierces {height:g} km at the peak.</source>
   <translation>Место события — точка, где луч зрения в максимуме пересекает высоту {height:g} км.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/piercing.py" />
   <source>The satellite is under the layer or the horizon.</source>
   <translation>Спутник ниже слоя или под горизонтом.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/piercing.py" />
   <source>Pierce latitude</source>
   <translation>Широта пересечения</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/piercing.py" />
   <source>Pierce longitude</source>
   <translation>Долгота пересечения</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/piercing.py" />
   <source>Angle to the field</source>
   <translation>Угол с полем</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/piercing.py" />
   <source>Slant factor</source>
   <translation>Наклонный фактор</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/pointing.py" />
   <source>Lines of sight</source>
   <translation>Лучи на спутники</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/pointing.py" />
   <source>Azimuth and elevation</source>
   <translation>Целеуказания</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/pointing.py" />
   <source>Range rate</source>
   <translation>Радиальная скорость</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/pointing.py" />
   <source>At this step the table would have {count:,} rows. The limit is {limit:,}. Take a longer step or a shorter span.</source>
   <translation>При таком шаге строк в таблице было бы {count:,}. Предел: {limit:,}. Увеличьте шаг или сократите интервал.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the Sun is below {angle:g}° at the station</source>
   <translation>Солнце на станции ниже {angle:g}°</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the Moon is below {angle:g}° at the station</source>
   <translation>Луна на станции ниже {angle:g}°</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>Greatest elevation</source>
   <translation>Наибольший угол места</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>Azimuth at the start</source>
   <translation>Азимут в начале</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>Azimuth at the peak</source>
   <translation>Азимут в максимуме</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>Azimuth at the end</source>
   <translation>Азимут в конце</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>Pierce points of {name} at {height:g} km</source>
   <translation>Пересечение луча на {name} со слоем {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the satellite is above {angle:g}° of elevation</source>
   <translation>угол места спутника больше {angle:g}°</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the satellite is above the station's horizon mask</source>
   <translation>спутник выше маски горизонта станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the station's field line rises to {height:g} km</source>
   <translation>силовая линия станции поднимается до {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the satellite is above {height:g} km</source>
   <translation>спутник выше {height:g} км</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the satellite comes near enough for its imager to reach the station</source>
   <translation>спутник подходит настолько, что его имаджер достаёт до станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the imager sees the layer</source>
   <translation>имаджер видит слой</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/search.py" />
   <source>the footprint is within {radius:g} km of the station's point</source>
   <translation>зона видимости не дальше {radius:g} км от точки станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Each is searched on its own, at its own height</source>
   <translation>Для каждого — свой поиск на высоте его эмиссии</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Kind of pass</source>
   <translation>Вид пролёта</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>The station sees the satellite, or the imager sees the point over the station, or that on the station's field line</source>
   <translation>Станция видит спутник, либо имаджер видит точку над станцией или точку на её силовой линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Above an elevation</source>
   <translation>По углу места</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Imager over the station</source>
   <translation>В зените станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Imager on its field line</source>
   <translation>На силовой линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Elevation from</source>
   <translation>Угол места от</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>How near the footprint must come to the point; with 0 it must cover it</source>
   <translation>Насколько близко зона видимости должна подойти к точке; при 0 она должна её накрыть</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Lines of sight through</source>
   <translation>Лучи сквозь слой</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>The height of a layer, such as 110 km for aurora or 350 km for the ionosphere. Adds where the lines to the satellites pierce it, as a table and on the map. Empty: none</source>
   <translation>Высота слоя, например 110 км для сияний или 350 км для ионосферы. В таблицу и на карту добавляются точки, где лучи на спутники пересекают его. Пусто: не нужно</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Sun below</source>
   <translation>Солнце ниже</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>At the station. An all-sky camera needs about −12°. Empty: any</source>
   <translation>На станции. Камере всего неба нужно около −12°. Пусто: любое</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Moon below</source>
   <translation>Луна ниже</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>At the station. Empty: any</source>
   <translation>На станции. Пусто: любая</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Only passes whose ground track touches it; with an imager, the station's circle</source>
   <translation>Только пролёты, у которых его задевает трасса, а при съёмке — круг над станцией</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Tabulate all passes every</source>
   <translation>Шаг целеуказаний</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/settings.py" />
   <source>Adds a table of azimuth, elevation and range along every pass. Empty: none</source>
   <translation>Добавляет таблицу азимута, угла места и дальности для всех пролётов. Пусто: без таблицы</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/study.py" />
   <source>Searching for passes</source>
   <translation>Поиск пролётов</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/study.py" />
   <source>Each channel or height counts as a satellite.</source>
   <translation>Каждый канал или высота считается за отдельный КА.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/study.py" />
   <source>There are {pairs} pairs of a satellite and a station. The limit is {limit}.</source>
   <translation>Пар «спутник — станция»: {pairs}. Предел — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/study.py" />
   <source>With {pairs} pairs of a satellite and a station, the span is at most {days} days.</source>
   <translation>При числе пар «спутник — станция» {pairs} интервал не длиннее {days} сут.</translation>
  </message>
  <message>
   <location filename="../../core/studies/passes/study.py" />
   <source>There are fewer than two passes.</source>
   <translation>Пролётов меньше двух.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/__init__.py" />
   <source>At points</source>
   <translation>В точках</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/__init__.py" />
   <source>Type a point or choose a file of them, and press Run to get its parameters.</source>
   <translation>Введите точку или выберите файл с точками и нажмите «Рассчитать», чтобы получить параметры.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/answer.py" />
   <source>point {number}</source>
   <translation>точка {number}</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/answer.py" />
   <source>From {first} to {last}.</source>
   <translation>С {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/answer.py" />
   <source>{count:,} points.</source>
   <translation>Точек: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/answer.py" />
   <source>At {place} and a height of {height}.</source>
   <translation>Точка {place}, высота {height}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/answer.py" />
   <source>The field line ({name}) is followed for {length} and rises to {height}.</source>
   <translation>Силовая линия ({name}) прослежена на {length} и поднимается до {height}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/lines.py" />
   <source>Own</source>
   <translation>Своё</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/lines.py" />
   <source>Conjugate</source>
   <translation>Сопряжённое</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/lines.py" />
   <source>At the heights</source>
   <translation>На высотах</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/lines.py" />
   <source>Along the line</source>
   <translation>Вдоль линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/lines.py" />
   <source>The line of point {number} is not whole. {cause}</source>
   <translation>Линия точки {number} прослежена не целиком. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/settings.py" />
   <source>Trace to these heights</source>
   <translation>Проследить до высот</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/settings.py" />
   <source>For example 0; 100; 150; 270. The line is followed in both hemispheres</source>
   <translation>Например 0; 100; 150; 270. Линия прослеживается в обоих полушариях</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/settings.py" />
   <source>Whole field line</source>
   <translation>Вся силовая линия</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/settings.py" />
   <source>Of the first point</source>
   <translation>Первой точки</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/settings.py" />
   <source>Of every point</source>
   <translation>Каждой точки</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/study.py" />
   <source>Whole lines are given for at most {limit} points.</source>
   <translation>Наибольшее число точек, для которых строится вся линия, — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/points/study.py" />
   <source>This point is at a height of {height:.0f} km, outside {low:.0f} to {high:.0f}. Check the unit: km or Earth radii.</source>
   <translation>Высота этой точки {height:.0f} км, вне пределов от {low:.0f} до {high:.0f}. Проверьте единицу: километры или радиусы Земли.</translation>
  </message>
  <message>
   <location filename="../../core/studies/registry.py" />
   <source>Name the study: {names}.</source>
   <translation>Укажите задачу: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/registry.py" />
   <source>This file is from a newer version of the program.</source>
   <translation>Этот файл создан более новой версией программы.</translation>
  </message>
  <message>
   <location filename="../../core/studies/registry.py" />
   <source>A scenario starts with the line: format = {n}</source>
   <translation>Сценарий начинается строкой: format = {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/__init__.py" />
   <source>Route coverage</source>
   <translation>Обзор маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/__init__.py" />
   <source>Draw, type or load a route, and press Run to find when satellites can see it.</source>
   <translation>Нарисуйте, введите или загрузите маршрут и нажмите «Рассчитать», чтобы узнать, когда его видят спутники.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>The passes that see most of the route</source>
   <translation>Пролёты с наибольшей видимой частью маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>No satellite sees the route in this span.</source>
   <translation>На этом интервале ни один спутник не видит маршрут.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>{events}, {daily} a day; the longest gap is {gap}.</source>
   <translation>{events}, в сутки — {daily}; самый долгий перерыв — {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>The best is {satellite} on {time}, which sees {seen} of {whole}.</source>
   <translation>Лучший — {satellite}, {time}: видно {seen} из {whole}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>Passes that see the vehicle</source>
   <translation>Пролёты, когда виден транспорт</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>Gaps without a view</source>
   <translation>Перерывы в обзоре</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>The longest is {gap}.</source>
   <translation>Наибольший — {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>Passes that see the whole route: {count:,}.</source>
   <translation>Пролётов с обзором всего маршрута: {count:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>Satellites that see it: {count:,} of {all:,}.</source>
   <translation>Спутников, видящих маршрут: {count:,} из {all:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>With the Sun above the horizon: {count}.</source>
   <translation>При Солнце над горизонтом: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/answer.py" />
   <source>The vehicle is first seen on {first}, and last on {last}.</source>
   <translation>Транспорт виден впервые {first}, в последний раз — {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>The orbit is not a low circular one.</source>
   <translation>Орбита не является низкой круговой.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>As {name}</source>
   <translation>Как {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>Greatest of the heights</source>
   <translation>Наибольшая высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>Least of the heights</source>
   <translation>Наименьшая высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>Mean inclination</source>
   <translation>Среднее наклонение</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>Passes a day</source>
   <translation>Пролётов в сутки</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>Time in view</source>
   <translation>Время видимости</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/by_type.py" />
   <source>By type</source>
   <translation>По типам</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/event.py" />
   <source>The constellation no longer has {name}.</source>
   <translation>В группировке больше нет спутника {name}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/event.py" />
   <source>From the satellite to the crossing</source>
   <translation>Со спутника на точку пересечения маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/event.py" />
   <source>The crossing, off the nadir</source>
   <translation>Угол от надира до точки пересечения</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/event.py" />
   <source>The peak and the place are where the swath's axis crosses the route, or comes nearest.</source>
   <translation>Максимум и место даны для точки, где ось полосы обзора пересекает маршрут или ближе всего к нему.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/fleet.py" />
   <source>The analytic method takes circular orbits up to {km} km high, and {name} is not on one. Choose the numerical method.</source>
   <translation>Аналитический метод работает с круговыми орбитами высотой до {km} км, а орбита спутника {name} не такая. Выберите численный метод.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/fleet.py" />
   <source>The swath of {name} has the given width at its mean height, {km:.0f} km.</source>
   <translation>Полоса обзора спутника {name} имеет заданную ширину на его средней высоте, {km:.0f} км.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/fleet.py" />
   <source>Higher up its orbit the sensor of {name} looks past the limb. It sees to the horizon.</source>
   <translation>В верхней части орбиты аппаратура спутника {name} смотрит за лимб. Там она видит до горизонта.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/fleet.py" />
   <source>The sensor of {name} looks past the limb: it reaches {reach:.1f}° off the nadir, and the limb is at {limb:.1f}°.</source>
   <translation>Аппаратура спутника {name} смотрит за лимб: она отклоняется от надира на {reach:.1f}°, а лимб виден под углом {limb:.1f}°.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Leaves</source>
   <translation>Отправление</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Arrives</source>
   <translation>Прибытие</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Route</source>
   <translation>Маршрут</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Drawn or typed</source>
   <translation>По точкам</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Route file</source>
   <translation>Файл маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>GeoJSON, GPX, CSV or XLSX</source>
   <translation>GeoJSON, GPX, CSV или XLSX</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Constellation</source>
   <translation>Группировка</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>My satellites</source>
   <translation>Мои спутники</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Typed orbits</source>
   <translation>Введённые орбиты</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Orbits from a file</source>
   <translation>Орбиты из файла</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Walker pattern</source>
   <translation>Схема Уокера</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Empty: all</source>
   <translation>Пусто: все</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Orbits file</source>
   <translation>Файл орбит</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>CSV or XLSX with the columns height_km, i_deg and node_lon_deg</source>
   <translation>CSV или XLSX со столбцами height_km, i_deg и node_lon_deg</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Only passes that see some of the route within it</source>
   <translation>Только пролёты, при которых видна часть маршрута внутри района</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Numerical</source>
   <translation>Численный</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Analytic</source>
   <translation>Аналитический</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>The analytic method takes circular orbits, and leaves out all perturbations</source>
   <translation>Аналитический метод работает с круговыми орбитами и не учитывает возмущений</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>In daylight only</source>
   <translation>Только днём</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Least Sun elevation</source>
   <translation>Высота Солнца не менее</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Vehicle on the route</source>
   <translation>Транспорт на маршруте</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Earth's shape</source>
   <translation>Форма Земли</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/settings.py" />
   <source>Sphere of 6371 km</source>
   <translation>Шар радиусом 6371 км</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>For {count} satellites the span is at most {days} days.</source>
   <translation>При числе спутников {count} интервал не длиннее {days} сут.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>The analytic method leaves out the Earth's oblateness, which shifts passes by minutes a day. For real times, choose the numerical method.</source>
   <translation>Аналитический метод не учитывает сжатие Земли, которое сдвигает пролёты на минуты в сутки. Для реального времени выберите численный метод.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>The map shows the first {count} swaths of each satellite.</source>
   <translation>На карте показаны только первые полосы каждого спутника: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>No pass falls within the vehicle's trip.</source>
   <translation>За время поездки нет ни одного пролёта.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>The route is beyond the reach of every orbit.</source>
   <translation>Маршрут недоступен ни с одной из орбит.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>No satellite sees the part of the route that lies in “{name}”.</source>
   <translation>Ни один спутник не видит часть маршрута, лежащую в районе «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>Crossings</source>
   <translation>Пересечения маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>Swaths</source>
   <translation>Полосы обзора</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/study.py" />
   <source>Stretches seen</source>
   <translation>Видимые участки</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/survey.py" />
   <source>The route does not enter the region “{name}”.</source>
   <translation>Маршрут не заходит в район «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>ascending</source>
   <translation>восходящая</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>descending</source>
   <translation>нисходящая</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>There is no pass.</source>
   <translation>Пролётов нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>There is no orbit in this span.</source>
   <translation>На этом интервале орбиты нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Crossing</source>
   <translation>Пересечение маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Seen from</source>
   <translation>Видно от</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Seen to</source>
   <translation>Видно до</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Length seen</source>
   <translation>Видимая длина</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Branch</source>
   <translation>Ветвь</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Sun elevation</source>
   <translation>Высота Солнца</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>The vehicle has not left yet.</source>
   <translation>Транспорт ещё не выехал.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>The vehicle has arrived.</source>
   <translation>Транспорт уже прибыл.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>The vehicle is out of view.</source>
   <translation>Транспорт вне поля зрения.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Vehicle seen</source>
   <translation>Транспорт виден</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Vehicle seen at</source>
   <translation>Когда виден транспорт</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Vehicle's place</source>
   <translation>Место транспорта</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Route length</source>
   <translation>Длина маршрута</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Mean interval</source>
   <translation>Средний интервал</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Estimate: two passes a satellite a day</source>
   <translation>Оценка: два пролёта на КА в сутки</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Mean interval by that estimate</source>
   <translation>Средний интервал по этой оценке</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>The route is beyond this orbit's reach.</source>
   <translation>Маршрут недоступен с этой орбиты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Every node leads to a pass.</source>
   <translation>Любой узел даёт пролёт.</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>West edge</source>
   <translation>Западный край</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>East edge</source>
   <translation>Восточный край</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Centre</source>
   <translation>Центр</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Nodes from</source>
   <translation>Узлы с</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Nodes until</source>
   <translation>Узлы по</translation>
  </message>
  <message>
   <location filename="../../core/studies/route/tables.py" />
   <source>Node windows</source>
   <translation>Окна долгот узла</translation>
  </message>
  <message>
   <location filename="../../core/studies/runner.py" />
   <source>Compiling for this computer. This happens once and takes up to a minute.</source>
   <translation>Компиляция для этого компьютера. Она выполняется один раз и занимает до минуты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/__init__.py" />
   <source>Schedule</source>
   <translation>Расписание</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/__init__.py" />
   <source>Run any study that finds events, and tick them in its table. They appear here on one timeline, with their clashes. The + button adds an event of your own.</source>
   <translation>Выполните любую задачу, которая находит события, и отметьте их в её таблице. Они появятся здесь на одной шкале времени, вместе с конфликтами. Кнопка + добавляет ваше собственное событие.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>Events, with those that clash first</source>
   <translation>События, сначала конфликтующие</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>The first events</source>
   <translation>Первые события</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>{events} from {first} to {last}.</source>
   <translation>{events}, с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>1 event</source>
   <translation>Одно событие</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>{count:,} events</source>
   <translation>Событий: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>Nothing clashes.</source>
   <translation>Конфликтов нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>{count:,} of them clash, first “{name}”.</source>
   <translation>Из них с конфликтами: {count:,}, первое — «{name}».</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>Some event is under way for {time}.</source>
   <translation>Занятое событиями время: {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>entered by hand</source>
   <translation>введены вручную</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>By study</source>
   <translation>По задачам</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>The worst clash is of “{one}” and “{other}”, which share {length} from {time}.</source>
   <translation>Самый серьёзный конфликт — «{one}» и «{other}»: они совпадают в течение {length}, начиная с {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>The worst clash is of “{one}” and “{other}”, only {gap} apart.</source>
   <translation>Самый серьёзный конфликт — «{one}» и «{other}»: между ними всего {gap}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/answer.py" />
   <source>Both need</source>
   <translation>Нужно обоим</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/entries.py" />
   <source>{study} No. {number}</source>
   <translation>{study} № {number}</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/entries.py" />
   <source>{study}: {names}</source>
   <translation>{study}: {names}</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/event.py" />
   <source>The orbits and imagers of {names} are as the mission has them now.</source>
   <translation>Орбиты и имаджеры ({names}) взяты из миссии в её нынешнем виде.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>What this event occupies</source>
   <translation>Что занимает это событие</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Remark</source>
   <translation>Примечание</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Clash on the same</source>
   <translation>Конфликт, если совпадает</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>An event that names no satellite and no station clashes with any at its time</source>
   <translation>Событие без спутника и станции конфликтует с любым в то же время</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Satellite or station</source>
   <translation>Спутник или станция</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Time alone</source>
   <translation>Только время</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Least gap</source>
   <translation>Промежуток не менее</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>The time needed between two events, such as to turn or to set up</source>
   <translation>Время, нужное между двумя событиями, например на разворот или подготовку</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Export in</source>
   <translation>Время в экспорте</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/settings.py" />
   <source>Moscow time</source>
   <translation>Московское</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>The schedule is empty. Tick events in the table of any study, or add one here.</source>
   <translation>Расписание пусто. Отметьте события в таблице любой задачи или добавьте событие здесь.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Start, Moscow time</source>
   <translation>Начало, МСК</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>End, Moscow time</source>
   <translation>Конец, МСК</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Clashes with</source>
   <translation>Конфликтует с</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Entered by hand.</source>
   <translation>Введено вручную.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Clash</source>
   <translation>Конфликт</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Clashes</source>
   <translation>Конфликты</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>First event</source>
   <translation>Первое событие</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Second event</source>
   <translation>Второе событие</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Second starts</source>
   <translation>Начало второго</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Time shared</source>
   <translation>Общее время</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Gap</source>
   <translation>Промежуток</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Name of the first</source>
   <translation>Название первого</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Name of the second</source>
   <translation>Название второго</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Events that clash</source>
   <translation>Конфликтующие события</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Events that clash: {count} of {all}.</source>
   <translation>Конфликтующих событий: {count} из {all}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/schedule/study.py" />
   <source>Of {count} clashing pairs, the first {limit} are listed.</source>
   <translation>Конфликтующих пар: {count}; показаны первые {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/__init__.py" />
   <source>Image series</source>
   <translation>Серия снимков</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/__init__.py" />
   <source>Choose a camera's frames and press Run to see how the aurora moved, and how bright it was in a box and at a satellite's footpoint.</source>
   <translation>Выберите кадры камеры и запустите расчёт, чтобы увидеть, как двигалось сияние и какой была его яркость в заданной области и у основания силовой линии спутника.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/__init__.py" />
   <source>At the footpoints</source>
   <translation>У оснований силовых линий</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/__init__.py" />
   <source>Towards the satellites</source>
   <translation>В направлении на спутники</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/__init__.py" />
   <source>Mosaic</source>
   <translation>Мозаика</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>The frame in which the first box is brightest</source>
   <translation>Кадр с наибольшей яркостью в первой области</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>{name}: up to {peak}, at {time}.</source>
   <translation>{name}: до {peak} в {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>Between frames</source>
   <translation>Между кадрами</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>Cameras</source>
   <translation>Камеры</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>One frame, on {time}.</source>
   <translation>Один кадр, {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>Frames: {count}, over {length} from {start}.</source>
   <translation>Кадров: {count} за {length}, начало — {start}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>Footpoint of {name}: up to {peak}, at {time}.</source>
   <translation>Основание линии {name}: до {peak} в {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/answer.py" />
   <source>The keogram is brightest ({peak}) at {time}: {place}.</source>
   <translation>Наибольшая яркость на кеограмме ({peak}) — в {time}: {place}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/boxes.py" />
   <source>Whole sky</source>
   <translation>Всё небо</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/boxes.py" />
   <source>Box {n}</source>
   <translation>Область {n}</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/boxes.py" />
   <source>No pixel of the camera's sky lies in this box. Move it, or make it larger.</source>
   <translation>В эту область не попадает ни один пиксель неба. Сдвиньте или увеличьте её.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/cuts.py" />
   <source>The line is out of the camera's view. Draw a path on the frame.</source>
   <translation>Линия лежит вне поля зрения камеры. Проведите её на кадре.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/cuts.py" />
   <source>There is no corrected longitude here, so the keogram follows the compass.</source>
   <translation>Исправленная долгота здесь не определена, поэтому кеограмма построена по компасу.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/cuts.py" />
   <source>Elevation from the south</source>
   <translation>Угол от южного горизонта</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/cuts.py" />
   <source>Line of the keogram</source>
   <translation>Линия кеограммы</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/cuts.py" />
   <source>This does not run one way along the line. Plot against distance.</source>
   <translation>Эта величина меняется вдоль линии немонотонно. Выберите расстояние.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The frames are of several sizes. Choose those of one.</source>
   <translation>Кадры имеют разные размеры. Выберите кадры одного размера.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The frames have no times. Give the interval between them.</source>
   <translation>У кадров нет времени. Задайте интервал между ними.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The frames run from {first} to {last}.</source>
   <translation>Кадры сняты с {first} по {last}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The lens is a guess. Find it from the stars, or give its maps.</source>
   <translation>Объектив задан наугад. Определите его по звёздам или укажите его карты.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The frames have no dates. Give the time of the first.</source>
   <translation>У кадров нет дат. Задайте время первого кадра.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/eyes.py" />
   <source>The frames have their own times, so the typed one is not used.</source>
   <translation>У кадров есть своё время, поэтому введённое не используется.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/footpoints.py" />
   <source>The target has no frame then or no view of it, or a signal is too weak or saturated.</source>
   <translation>У целевого канала нет кадра на это время или он не видит это место, либо сигнал слишком слаб или насыщен.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/footpoints.py" />
   <source>No frame shows the footpoint of: {names}.</source>
   <translation>Ни на одном кадре нет основания силовой линии: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Two numbers are needed: from and to.</source>
   <translation>Нужны два числа: от и до.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>A file, a folder, or a pattern such as *.pgm.gz</source>
   <translation>Файл, папка или шаблон вида *.pgm.gz</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Time of the first frame</source>
   <translation>Время первого кадра</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>If the files have no dates</source>
   <translation>Если в файлах нет дат</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>A series needs a camera on the ground.</source>
   <translation>Для серии нужна наземная камера.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Along</source>
   <translation>Разрез</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>The magnetic meridian</source>
   <translation>Магнитный меридиан</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>The geographic meridian</source>
   <translation>Географический меридиан</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>A path on the frame</source>
   <translation>Линия на кадре</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Path</source>
   <translation>Линия</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Rows and columns of its corners, such as 20 128; 230 140</source>
   <translation>Строки и столбцы её вершин, например 20 128; 230 140</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Against</source>
   <translation>Ось</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>What suits the line</source>
   <translation>По виду разреза</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>A path needs two different points.</source>
   <translation>Для линии нужны две разные точки.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Latitudes</source>
   <translation>Широты</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Longitudes</source>
   <translation>Долготы</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>From west to east</source>
   <translation>С запада на восток</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Corrected latitudes</source>
   <translation>Исправленные широты</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Corrected longitudes</source>
   <translation>Исправленные долготы</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Elevations</source>
   <translation>Углы места</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Azimuths</source>
   <translation>Азимуты</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Clockwise</source>
   <translation>По часовой стрелке</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Boxes</source>
   <translation>Области</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>With none, the sky round the magnetic zenith</source>
   <translation>Если не заданы — небо около магнитного зенита</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>A second emission, for the ratio</source>
   <translation>Вторая эмиссия, для отношения</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>More cameras, for a mosaic</source>
   <translation>Другие камеры, для мозаики</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Empty for the first frame</source>
   <translation>Пусто — с первого кадра</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Empty for the last frame</source>
   <translation>Пусто — до последнего кадра</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Also the brightness towards each satellite, as for the signals of GPS or GLONASS</source>
   <translation>Также яркость в направлении на каждый спутник, например на пути сигналов GPS или ГЛОНАСС</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Box round a footpoint</source>
   <translation>Область у основания линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>The side of the square that is averaged. 0 for the point itself</source>
   <translation>Сторона квадрата усреднения. 0 — сама точка</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Time of the exported mosaic</source>
   <translation>Время мозаики для экспорта</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/settings.py" />
   <source>Empty for the middle frame</source>
   <translation>Пусто — средний кадр</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>Preparing the cameras</source>
   <translation>Подготовка камер</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>No frame lies between the start and the end. {span}</source>
   <translation>Между началом и концом нет кадров. {span}</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>Frames with no frame of the target near them: {count}.</source>
   <translation>Кадров без близкого по времени кадра целевого канала: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>Views of the cameras</source>
   <translation>Поля зрения камер</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>The cameras are in different units, so they compare only roughly.</source>
   <translation>У камер разные единицы, поэтому сравнивать их можно лишь приблизительно.</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/study.py" />
   <source>The mosaic of {time} lacks it. {span}</source>
   <translation>Не вошла в мозаику на {time}. {span}</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>{name}: target</source>
   <translation>{name}: целевой канал</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>{name}: ratio</source>
   <translation>{name}: отношение</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>Time of the target</source>
   <translation>Время целевого кадра</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>Frame of the file</source>
   <translation>Кадр в файле</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>Frame by frame</source>
   <translation>По кадрам</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>Number of frames</source>
   <translation>Число кадров</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>First frame</source>
   <translation>Первый кадр</translation>
  </message>
  <message>
   <location filename="../../core/studies/series/tables.py" />
   <source>Last frame</source>
   <translation>Последний кадр</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/__init__.py" />
   <source>Situations</source>
   <translation>Ситуации</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/__init__.py" />
   <source>Add conditions, ready-made or your own, and press Run to find the times when they hold.</source>
   <translation>Добавьте готовые или свои условия и нажмите «Рассчитать», чтобы узнать, когда они выполняются.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>The longest intervals</source>
   <translation>Самые долгие интервалы</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>The conditions never hold in this span.</source>
   <translation>В этом интервале времени условия не выполняются ни разу.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>1 interval</source>
   <translation>Один интервал</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>{count:,} intervals</source>
   <translation>Интервалов: {count:,}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>The longest ({duration}, {satellites}) begins on {time}.</source>
   <translation>Самый долгий ({duration}, {satellites}) начинается {time}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>They cover {share} of the span.</source>
   <translation>Они занимают {share} всего времени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>Conditions</source>
   <translation>Условия</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/answer.py" />
   <source>The strictest condition is “{condition}”: it keeps {share} of the time left to it.</source>
   <translation>Самое строгое условие — «{condition}»: оно оставляет {share} дошедшего до него времени.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/event.py" />
   <source>The place and the values are those of {name} at the middle of the interval.</source>
   <translation>Место и значения даны для спутника {name} в середине интервала.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/event.py" />
   <source>Situation</source>
   <translation>Ситуация</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/measures.py" />
   <source>There is no position or no footpoint at this time.</source>
   <translation>На этот момент нет положения или основания силовой линии.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/measures.py" />
   <source>There is no observed place at this time.</source>
   <translation>В это время наблюдаемой точки нет.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/measures.py" />
   <source>Distance to {name}</source>
   <translation>Расстояние до {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/measures.py" />
   <source>“{condition}” counts as met while its value does not exist, as for {name} at {time}. {reason}</source>
   <translation>Условие «{condition}» считается выполненным, пока его величина не определена, например у {name} в {time}. {reason}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/measures.py" />
   <source>“{condition}” counts as not met while its value does not exist, as for {name} at {time}. An interval may end or split there. {reason}</source>
   <translation>Условие «{condition}» считается невыполненным, пока его величина не определена, например у {name} в {time}. Там интервал может оборваться или разделиться. {reason}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Latitude band</source>
   <translation>Пояс широт</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Height band</source>
   <translation>Диапазон высот</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Over a station</source>
   <translation>Над станцией</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Near another satellite</source>
   <translation>Рядом с другим спутником</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Magnetic position</source>
   <translation>Магнитное положение</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Magnetic latitude band</source>
   <translation>Пояс магнитных широт</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>On a station's field line</source>
   <translation>На силовой линии станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>On another satellite's field line</source>
   <translation>На силовой линии другого спутника</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Time of day</source>
   <translation>Время суток</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Local night</source>
   <translation>Местная ночь</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Magnetic midnight</source>
   <translation>Магнитная полночь</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Magnetic noon</source>
   <translation>Магнитный полдень</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In either oval</source>
   <translation>В любом овале</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In the northern oval</source>
   <translation>В северном овале</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In the southern oval</source>
   <translation>В южном овале</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In the polar cap</source>
   <translation>В полярной шапке</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Dark observed place</source>
   <translation>В наблюдаемой точке темно</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Looking at the oval</source>
   <translation>Смотрит на овал</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Looking along the field line</source>
   <translation>Смотрит вдоль силовой линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Looking over a station</source>
   <translation>Смотрит в точку над станцией</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Looking where another satellite looks</source>
   <translation>Смотрит туда же, куда другой спутник</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Sun and Moon</source>
   <translation>Солнце и Луна</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In the Earth's shadow</source>
   <translation>В тени Земли</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>In sunlight</source>
   <translation>На свету</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Dark ground below</source>
   <translation>Под спутником темно</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Dark footpoint</source>
   <translation>В основании линии темно</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>No bright Moon below</source>
   <translation>Под спутником нет яркой Луны</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Sun away from the imager's axis</source>
   <translation>Солнце далеко от оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Moon away from the imager's axis</source>
   <translation>Луна далеко от оси имаджера</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Moon in its first or fourth quarter</source>
   <translation>Луна в первой или четвёртой четверти</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Sun in a sector of azimuth</source>
   <translation>Солнце в секторе азимутов</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/ready_made.py" />
   <source>Moon in a sector of azimuth</source>
   <translation>Луна в секторе азимутов</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/search.py" />
   <source>{name} has an orbit</source>
   <translation>у спутника {name} есть орбита</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Kind</source>
   <translation>Вид</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Parameter in a range</source>
   <translation>Параметр в диапазоне</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Near a station</source>
   <translation>Вблизи станции</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Not: the opposite must hold</source>
   <translation>Не: обратное условие</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Empty: each of the chosen satellites</source>
   <translation>Пусто: каждый из выбранных спутников</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Empty: no limit</source>
   <translation>Пусто: без предела</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Ignore the sign</source>
   <translation>Без учёта знака</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>For both hemispheres</source>
   <translation>Для обоих полушарий</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Is one of</source>
   <translation>Одно из</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Other satellite</source>
   <translation>Другой спутник</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Measured from</source>
   <translation>Точка отсчёта</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>The point below</source>
   <translation>Подспутниковая точка</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>The magnetic footpoint</source>
   <translation>Основание силовой линии</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>The satellite itself</source>
   <translation>Сам спутник</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>The observed place</source>
   <translation>Наблюдаемая точка</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>A condition of the kind “{kind}” has no such key.</source>
   <translation>У условия вида «{kind}» нет такого ключа.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Choose two different satellites.</source>
   <translation>Выберите два разных спутника.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Choose from these values, with no range: {names}.</source>
   <translation>Выберите из этих значений, без диапазона: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>This parameter is a number; give a range.</source>
   <translation>Этот параметр — число; задайте диапазон.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>A parameter that wraps around has no sign.</source>
   <translation>У циклического параметра нет знака.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>This parameter wraps around, so both ends are needed.</source>
   <translation>Этот параметр циклический, поэтому нужны обе границы.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Give one end of the range, or both.</source>
   <translation>Задайте одну границу диапазона или обе.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>With the sign ignored, this cannot be negative.</source>
   <translation>Без учёта знака значение не может быть отрицательным.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Add a condition.</source>
   <translation>Добавьте условие.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Must hold</source>
   <translation>Должны выполняться</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>All conditions</source>
   <translation>Все условия</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Any condition</source>
   <translation>Любое условие</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>For conditions that name none. All, if none is chosen</source>
   <translation>Для условий, где спутник не указан. Все, если ничего не выбрано</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Satellites at once</source>
   <translation>Спутников одновременно</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>How many must meet the conditions at the same time</source>
   <translation>Сколько спутников должны отвечать условиям одновременно</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Only intervals during which a satellite is over it</source>
   <translation>Только интервалы, во время которых спутник оказывается над ним</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Search step</source>
   <translation>Шаг поиска</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Empty: from the orbit. Shorten it for a value that swings within a minute</source>
   <translation>Пусто: по орбите. Уменьшите для величины, которая сильно меняется за минуту</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/settings.py" />
   <source>Groups go at most {limit} deep.</source>
   <translation>Наибольшая вложенность групп — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>Applying the conditions</source>
   <translation>Проверка условий</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>Every condition names its satellite, so this must be 1.</source>
   <translation>В каждом условии указан свой спутник, поэтому здесь должно быть 1.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>The search would take more than {limit} steps.</source>
   <translation>Поиск потребовал бы больше {limit} шагов.</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>{count} satellites meet the conditions at once</source>
   <translation>условиям одновременно отвечает спутников: {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>What each condition left</source>
   <translation>Отбор по условиям</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>Condition</source>
   <translation>Условие</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/study.py" />
   <source>Intervals</source>
   <translation>Интервалы</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>({condition})</source>
   <translation>({condition})</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>not ({condition})</source>
   <translation>не ({condition})</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{name}: {condition}</source>
   <translation>{name}: {condition}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{one} or {other}</source>
   <translation>{one} или {other}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{parameter}: {state}</source>
   <translation>{parameter}: {state}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>|{parameter}|</source>
   <translation>|{parameter}|</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{number:.10g}{sign}</source>
   <translation>{number:.10g}{sign}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{number:.10g} {unit}</source>
   <translation>{number:.10g} {unit}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{parameter} ≤ {limit}</source>
   <translation>{parameter} ≤ {limit}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{parameter} ≥ {limit}</source>
   <translation>{parameter} ≥ {limit}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>{parameter} from {low:.10g} to {high}</source>
   <translation>{parameter} от {low:.10g} до {high}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>Footpoint within {distance:g} km of that of {name}</source>
   <translation>Основание линии не дальше {distance:g} км от основания {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>Observed place within {distance:g} km of {name}</source>
   <translation>Наблюдаемая точка не дальше {distance:g} км от {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>Observed place within {distance:g} km of that of {name}</source>
   <translation>Наблюдаемая точка не дальше {distance:g} км от наблюдаемой точки {name}</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>Within {distance:g} km of {name} in space</source>
   <translation>Не дальше {distance:g} км от {name} в пространстве</translation>
  </message>
  <message>
   <location filename="../../core/studies/situations/wording.py" />
   <source>Within {distance:g} km of {name} over the ground</source>
   <translation>Не дальше {distance:g} км от {name} по поверхности</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/__init__.py" />
   <source>Start-date sweep</source>
   <translation>Выбор даты старта</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/__init__.py" />
   <source>Press Run to repeat the overlap study over start dates or orbit elements, and see which give the most events. After Cancel, Run goes on where it stopped.</source>
   <translation>Нажмите «Рассчитать», чтобы повторить поиск пересечений для разных дат старта или элементов орбиты и узнать, где событий больше. После отмены расчёт продолжится с места остановки.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>The worst has {outcome}.</source>
   <translation>В худшем {outcome}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>no events</source>
   <translation>событий нет</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>1 event ({time})</source>
   <translation>одно событие ({time})</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>{count:,} events ({time})</source>
   <translation>событий: {count:,} ({time})</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>No other candidate comes within {share:g} % of the best.</source>
   <translation>Ни один другой вариант не подходит к лучшему ближе чем на {share:g} %.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>Within {share:g} % of the best: {count:,} of {all:,}.</source>
   <translation>В пределах {share:g} % от лучшего: {count:,} из {all:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>some values from {low} to {high}</source>
   <translation>отдельные значения от {low} до {high}</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/answer.py" />
   <source>{name}, for these: {values}.</source>
   <translation>{name} у них: {values}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>In km, degrees or hours, as the quantity</source>
   <translation>В километрах, градусах или часах — как сама величина</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>Number of starts</source>
   <translation>Число стартов</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>Number of values</source>
   <translation>Число значений</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>Vary orbits or pointing</source>
   <translation>Варьировать орбиты или наведение</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>Rank by</source>
   <translation>Критерий</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/settings.py" />
   <source>This makes {count} candidates, and the limit is {limit}.</source>
   <translation>Вариантов получается {count}, а предел — {limit}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/study.py" />
   <source>Finished {done} of {count} candidates</source>
   <translation>Готово вариантов: {done} из {count}</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/study.py" />
   <source>Median height accuracy</source>
   <translation>Медианная точность высоты</translation>
  </message>
  <message>
   <location filename="../../core/studies/sweep/study.py" />
   <source>No counted event could give a height.</source>
   <translation>Ни одно учтённое событие не позволяет найти высоту.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Triangulation</source>
   <translation>Триангуляция</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Choose images of one aurora from two or more places, on the ground or in orbit, and press Run to find its height and its shape in three dimensions.</source>
   <translation>Выберите снимки одного сияния из двух или более точек, с Земли или с орбиты, и запустите расчёт, чтобы найти его высоту и трёхмерную форму.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Try with a model arc</source>
   <translation>Проверить на модельной дуге</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Render what both imagers would see of a model arc, and reconstruct it</source>
   <translation>Построить снимки модельной дуги для обоих приборов и восстановить её по ним</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Brightness of the field lines</source>
   <translation>Яркость силовых линий</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/__init__.py" />
   <source>Peak height</source>
   <translation>Высота максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>The whole field and its surest parts</source>
   <translation>Всё поле и самые надёжные его части</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>The whole field gives no height.</source>
   <translation>По всему полю высота не определяется.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>The views agree best at {height}, with a correlation of {correlation}.</source>
   <translation>Кадры лучше всего совпадают на высоте {height}, корреляция {correlation}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>Along the field the emission peaks at {height}.</source>
   <translation>Максимум свечения вдоль поля — на высоте {height}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>The model arc peaks at {height}.</source>
   <translation>У модельной дуги максимум на высоте {height}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>Parts of the field that give a height: {count:,} of {all:,}.</source>
   <translation>Частей поля, давших высоту: {count:,} из {all:,}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>Parts without one: {count:,}. {reason}</source>
   <translation>Частей без высоты: {count:,}. {reason}</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>The crest of the arc is traced over {length}.</source>
   <translation>Гребень дуги прослежен на {length}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>{value} ± {error}</source>
   <translation>{value} ± {error}</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/answer.py" />
   <source>Views</source>
   <translation>Ракурсы</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Otherwise an all-sky lens that fills the image, with north up</source>
   <translation>Иначе — объектив всего неба на весь кадр, север вверху</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Height of a flat grid</source>
   <translation>Высота плоской сетки</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Only for an image that was already projected on a layer</source>
   <translation>Только для снимка, уже спроецированного на слой</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Scale height</source>
   <translation>Шкала высот</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Of its Chapman profile</source>
   <translation>Для профиля Чепмена</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>At half the peak. Empty to suit the views</source>
   <translation>На половине максимума. Если пусто, подбирается по ракурсам</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Empty to lie across the baseline</source>
   <translation>Если пусто — поперёк базы</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Of the views that have none. Empty for that of the first image</source>
   <translation>Для ракурсов без своего времени. Если пусто — время первого снимка</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Lowest height</source>
   <translation>Нижняя высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Greatest height</source>
   <translation>Верхняя высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Reconstruct the volume</source>
   <translation>Восстановить объём</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Error of aim</source>
   <translation>Ошибка наведения</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>The standard error of each camera's direction. It adds to the uncertainties</source>
   <translation>Стандартная ошибка направления каждой камеры. Входит в погрешности</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Parts on a side</source>
   <translation>Участков по стороне</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Each part of the shared field gets its own height</source>
   <translation>Для каждого участка общего поля находится своя высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Field lines on a side</source>
   <translation>Силовых линий по стороне</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/settings.py" />
   <source>Heights in the volume</source>
   <translation>Уровней по высоте</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/study.py" />
   <source>Trying the heights</source>
   <translation>Перебор высот</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/study.py" />
   <source>Reconstructing the volume</source>
   <translation>Восстановление объёма</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/study.py" />
   <source>Heights are tried up to {height:.0f} km only, just under {name}.</source>
   <translation>Высоты перебираются только до {height:.0f} км, чуть ниже аппарата {name}.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/study.py" />
   <source>There is no volume: the field here lies too flat for an aurora's curtain.</source>
   <translation>Объём не восстановлен: поле здесь слишком полого для завесы сияния.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/study.py" />
   <source>The volume leaves {share:.0f} % of a view unexplained. Do not trust it before you have checked the noise, the lenses, the flat fields and the times.</source>
   <translation>Объём не объясняет {share:.0f} % одного из кадров. Прежде чем доверять ему, проверьте шум, объективы, плоские поля и время.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/synthetic.py" />
   <source>The views share too little at this height to hold an arc.</source>
   <translation>На этой высоте общее поле зрения слишком мало для дуги.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/synthetic.py" />
   <source>The field here lies too flat to hold an auroral arc. Choose a polar place.</source>
   <translation>Поле здесь слишком полого для дуги сияния. Выберите место в высоких широтах.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>The views do not constrain the profile here.</source>
   <translation>Здесь профиль по этим ракурсам не определяется.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Uncertainty of the peak</source>
   <translation>Погрешность максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Heights</source>
   <translation>Высоты</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Part</source>
   <translation>Участок</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Why there is no height</source>
   <translation>Почему нет высоты</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>A height was found.</source>
   <translation>Высота найдена.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Trial height</source>
   <translation>Пробная высота</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Crest of the arc</source>
   <translation>Гребень дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Uncertainty of the place</source>
   <translation>Погрешность места</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Thickness at half the peak</source>
   <translation>Толщина на половине максимума</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Along the arc</source>
   <translation>Вдоль дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Across the arc</source>
   <translation>Поперёк дуги</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>This view shares nothing with the others.</source>
   <translation>У этого ракурса нет общего поля с другими.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Gain against the first</source>
   <translation>Усиление к первому</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Background</source>
   <translation>Фон</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Left unexplained</source>
   <translation>Необъяснённый остаток</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Parts</source>
   <translation>Участки</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Part {number}</source>
   <translation>Участок {number}</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/tables.py" />
   <source>Whole field</source>
   <translation>Всё поле</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>No image has a time in its header. Give one.</source>
   <translation>Ни в одном заголовке нет времени. Задайте его.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>Choose an image for every view, or none and a model arc.</source>
   <translation>Выберите снимок для каждого ракурса либо уберите все снимки и включите модельную дугу.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>Part of the image is saturated, which flattens the profiles.</source>
   <translation>Часть снимка насыщена, и это сглаживает профили.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>The views are {seconds:,.0f} s apart. If the aurora moved, the height is wrong.</source>
   <translation>Между снимками {seconds:,.0f} с. Если сияние сместилось, высота неверна.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>The views show different emissions, which may glow at different heights.</source>
   <translation>Снимки сделаны в разных эмиссиях, высоты которых могут различаться.</translation>
  </message>
  <message>
   <location filename="../../core/studies/triangulation/views.py" />
   <source>View {number}</source>
   <translation>Ракурс {number}</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Viewer</source>
   <translation>Наблюдатель</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Planner</source>
   <translation>Планировщик</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Administrator</source>
   <translation>Администратор</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Signed in</source>
   <translation>Вход</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Gave a wrong password</source>
   <translation>Неверный пароль</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Added a user</source>
   <translation>Добавлен пользователь</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Changed a user</source>
   <translation>Изменён пользователь</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Removed a user</source>
   <translation>Удалён пользователь</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Changed a password</source>
   <translation>Изменён пароль</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Created a profile</source>
   <translation>Создан профиль</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Renamed a profile</source>
   <translation>Переименован профиль</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Deleted a profile</source>
   <translation>Удалён профиль</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Ran a study</source>
   <translation>Выполнен расчёт</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Saved a run</source>
   <translation>Сохранён расчёт</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Renamed a run</source>
   <translation>Переименован расчёт</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Deleted a run</source>
   <translation>Удалён расчёт</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Saved a catalogue entry</source>
   <translation>Сохранена запись справочника</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Deleted a catalogue entry</source>
   <translation>Удалена запись справочника</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Exported a file</source>
   <translation>Экспорт файла</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Made a backup</source>
   <translation>Создана резервная копия</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Restored a backup</source>
   <translation>Восстановлена резервная копия</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Only an administrator may do this.</source>
   <translation>Это может сделать только администратор.</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>A viewer may read and export, but not run or save.</source>
   <translation>Наблюдатель может смотреть и экспортировать, но не считать и не сохранять.</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>This has been deleted in the meantime.</source>
   <translation>Эта запись уже удалена.</translation>
  </message>
  <message>
   <location filename="../../db/access.py" />
   <source>Your account has been changed or removed. Sign in again.</source>
   <translation>Ваша учётная запись изменена или удалена. Войдите заново.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>The name or the password is wrong.</source>
   <translation>Неверное имя или пароль.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>{old} → {new}</source>
   <translation>{old} → {new}</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>Ask another administrator to remove your account.</source>
   <translation>Попросите другого администратора удалить вашу учётную запись.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>The current password is wrong.</source>
   <translation>Текущий пароль неверен.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>To change your own password, give the current one.</source>
   <translation>Чтобы сменить свой пароль, введите текущий.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>Too many wrong passwords. Try again in {n} s.</source>
   <translation>Слишком много неверных паролей. Повторите через {n} с.</translation>
  </message>
  <message>
   <location filename="../../db/accounts.py" />
   <source>The last administrator must stay. Appoint another first.</source>
   <translation>Последний администратор должен остаться. Сначала назначьте другого.</translation>
  </message>
  <message>
   <location filename="../../db/actions.py" />
   <source>Action</source>
   <translation>Действие</translation>
  </message>
  <message>
   <location filename="../../db/actions.py" />
   <source>Subject</source>
   <translation>Объект</translation>
  </message>
  <message>
   <location filename="../../db/catalogue.py" />
   <source>This entry belongs to another user.</source>
   <translation>Эта запись принадлежит другому пользователю.</translation>
  </message>
  <message>
   <location filename="../../db/catalogue.py" />
   <source>{catalogue}: {name}</source>
   <translation>{catalogue}: {name}</translation>
  </message>
  <message>
   <location filename="../../db/database.py" />
   <source>Choose another name than {path}.</source>
   <translation>Выберите другое имя вместо {path}.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The file is damaged. Restore a backup, or rescue what can still be read.</source>
   <translation>Файл повреждён. Восстановите резервную копию или извлеките то, что ещё читается.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The file is empty, though it has been in use. Restore a backup.</source>
   <translation>Файл пуст, хотя раньше с ним работали. Восстановите резервную копию.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The file is gone, but its backups are there. Put it back, or restore one.</source>
   <translation>Файла нет, но остались его резервные копии. Верните файл на место или восстановите копию.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The file is not a Vector-M Planner workspace. Choose another.</source>
   <translation>Этот файл — не база данных Vector-M Planner. Выберите другой.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>A newer version of the program wrote it. Update, or choose another file.</source>
   <translation>Его записала более новая версия программы. Обновите программу или выберите другой файл.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The file or its folder is read-only. Allow writing, or work on a copy.</source>
   <translation>Файл или его папка доступны только для чтения. Разрешите запись или работайте с копией.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>The disk is full. Free some space and try again; saved work is intact.</source>
   <translation>Диск заполнен. Освободите место и повторите; сохранённые данные целы.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>Another program is holding the file. Try again in a moment.</source>
   <translation>Файл занят другой программой. Повторите чуть позже.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>It cannot be read or written. Check the folder, the disk and its space.</source>
   <translation>Его нельзя прочитать или записать. Проверьте папку, диск и свободное место.</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>the temporary workspace</source>
   <translation>временную базу данных</translation>
  </message>
  <message>
   <location filename="../../db/errors.py" />
   <source>Cannot use {path}. {why}</source>
   <translation>Не удаётся использовать {path}. {why}</translation>
  </message>
  <message>
   <location filename="../../db/kinds.py" />
   <source>Russian name</source>
   <translation>Название по-русски</translation>
  </message>
  <message>
   <location filename="../../db/kinds.py" />
   <source>Emission lines</source>
   <translation>Эмиссии</translation>
  </message>
  <message>
   <location filename="../../db/kinds.py" />
   <source>Force models</source>
   <translation>Модели сил</translation>
  </message>
  <message>
   <location filename="../../db/kinds.py" />
   <source>Parameter sets</source>
   <translation>Наборы параметров</translation>
  </message>
  <message>
   <location filename="../../db/latest_results.py" />
   <source>The result of “{study}” is over {n} MB, so it lasts only until you quit or open another profile. Save the run to keep it.</source>
   <translation>Результат расчёта «{study}» больше {n} МБ и пропадёт при выходе или смене профиля. Чтобы оставить его, сохраните расчёт.</translation>
  </message>
  <message>
   <location filename="../../db/latest_results.py" />
   <source>The last result of “{study}” made room for newer ones. Run it again.</source>
   <translation>Последний результат расчёта «{study}» удалён, чтобы освободить место для новых. Повторите расчёт.</translation>
  </message>
  <message>
   <location filename="../../db/latest_results.py" />
   <source>The last result of “{study}” is damaged. Run it again.</source>
   <translation>Последний результат расчёта «{study}» повреждён. Повторите расчёт.</translation>
  </message>
  <message>
   <location filename="../../db/passwords.py" />
   <source>A password has {low} to {high} characters.</source>
   <translation>Длина пароля — от {low} до {high} символов.</translation>
  </message>
  <message>
   <location filename="../../db/profiles.py" />
   <source>Only its owner may change a profile. Make a copy of your own.</source>
   <translation>Изменять профиль может только его владелец. Сделайте себе копию.</translation>
  </message>
  <message>
   <location filename="../../db/recovery.py" />
   <source>Nothing in this file can be read. Restore a backup.</source>
   <translation>В этом файле ничего не читается. Восстановите резервную копию.</translation>
  </message>
  <message>
   <location filename="../../db/runs.py" />
   <source>A run over {n} MB cannot be saved. Export it.</source>
   <translation>Расчёт объёмом больше {n} МБ сохранить нельзя. Экспортируйте его.</translation>
  </message>
  <message>
   <location filename="../../db/runs.py" />
   <source>The saved run “{name}” is damaged. A backup may hold it.</source>
   <translation>Сохранённый расчёт «{name}» повреждён. Он может быть в резервной копии.</translation>
  </message>
  <message>
   <location filename="../../db/runs.py" />
   <source>Only its author or an administrator may change a saved run.</source>
   <translation>Изменять сохранённый расчёт может только его автор или администратор.</translation>
  </message>
  <message>
   <location filename="../../resources/examples/conjugation-energy.toml" />
   <source>Image conjugation: the electrons' energy from three lines</source>
   <translation>Сопряжение изображений: энергия электронов по трём линиям</translation>
  </message>
  <message>
   <location filename="../../resources/examples/conjugation-orbital.toml" />
   <source>Image conjugation: three channels of Aurovisor on Meteor-MP</source>
   <translation>Сопряжение изображений: три канала «Авровизора» на «Метеоре-МП»</translation>
  </message>
  <message>
   <location filename="../../resources/examples/conjugation-synthetic.toml" />
   <source>Image conjugation: a synthetic arc over Poker Flat</source>
   <translation>Сопряжение изображений: модельная дуга над Покер-Флэт</translation>
  </message>
  <message>
   <location filename="../../resources/examples/conjunctions-stations.toml" />
   <source>Two satellites on the flux tubes of three stations, in either hemisphere, for a week</source>
   <translation>Два спутника на силовых трубках трёх станций, в любом полушарии, за неделю</translation>
  </message>
  <message>
   <location filename="../../resources/examples/conjunctions-three-heights.toml" />
   <source>Two low satellites and one on a Molniya orbit on one flux tube, for a week</source>
   <translation>Два низких спутника и один на орбите «Молния» на одной силовой трубке, за неделю</translation>
  </message>
  <message>
   <location filename="../../resources/examples/coordinates-elements.toml" />
   <source>One orbit's state in every coordinate system</source>
   <translation>Состояние на орбите во всех системах координат</translation>
  </message>
  <message>
   <location filename="../../resources/examples/ensemble-drag.toml" />
   <source>How far 40 days of overlaps can be trusted</source>
   <translation>Насколько можно доверять прогнозу пересечений на 40 суток</translation>
  </message>
  <message>
   <location filename="../../resources/examples/ephemeris-bulgaria-1300.toml" />
   <source>Intercosmos-Bulgaria-1300 from revolution 2864 to 2868, as in the thesis's appendix 2</source>
   <translation>«Интеркосмос-Болгария-1300» с витка 2864 по 2868, как в приложении 2 диссертации</translation>
  </message>
  <message>
   <location filename="../../resources/examples/ephemeris-meteor.toml" />
   <source>Meteor-MP through the auroral ovals, for three revolutions</source>
   <translation>«Метеор-МП» в авроральных овалах, три витка</translation>
  </message>
  <message>
   <location filename="../../resources/examples/ephemeris-observed.toml" />
   <source>What a tilted imager sees at three emission heights, for one revolution</source>
   <translation>Что видит наклонённый имаджер на трёх высотах эмиссии за один виток</translation>
  </message>
  <message>
   <location filename="../../resources/examples/force-budget.toml" />
   <source>What each force does to Meteor-MP in 15 days</source>
   <translation>Как каждая сила влияет на «Метеор-МП» за 15 суток</translation>
  </message>
  <message>
   <location filename="../../resources/examples/manoeuvres-repeat-track.toml" />
   <source>Holding a 12-day repeat track for three months: the burns and the yearly delta-v</source>
   <translation>Поддержание 12-суточной трассы в течение трёх месяцев: включения и годовые затраты скорости</translation>
  </message>
  <message>
   <location filename="../../resources/examples/optimiser-sun-synchronous.toml" />
   <source>The best sun-synchronous orbit for Zond</source>
   <translation>Лучшая солнечно-синхронная орбита для «Зонда»</translation>
  </message>
  <message>
   <location filename="../../resources/examples/orbit-catalogue.toml" />
   <source>Orbit catalogue: repeat tracks for a 185 km swath, and one of them refined</source>
   <translation>Каталог орбит: повторяющиеся трассы для полосы 185 км и уточнение одной из них</translation>
  </message>
  <message>
   <location filename="../../resources/examples/orbit-comparison.toml" />
   <source>A slightly wrong injection: the planned orbit against the one flown</source>
   <translation>Неточное выведение: расчётная орбита и фактическая</translation>
  </message>
  <message>
   <location filename="../../resources/examples/orbit-fit-receiver.toml" />
   <source>A day of a receiver's positions, with a manoeuvre and three wrong ones</source>
   <translation>Сутки положений от приёмника, с манёвром и тремя выбросами</translation>
  </message>
  <message>
   <location filename="../../resources/examples/overlap-channels.toml" />
   <source>The red channels of Aurovisor and Letitia</source>
   <translation>Красные каналы Авровизора и Летиции</translation>
  </message>
  <message>
   <location filename="../../resources/examples/overlap-exact.toml" />
   <source>Meteor-MP and Zond with exact footprints</source>
   <translation>«Метеор-МП» и «Зонд», точные зоны видимости</translation>
  </message>
  <message>
   <location filename="../../resources/examples/overlap-published.toml" />
   <source>The published experiment: Meteor-MP and Zond for a year</source>
   <translation>Опубликованный эксперимент: «Метеор-МП» и «Зонд» за год</translation>
  </message>
  <message>
   <location filename="../../resources/examples/passes-navigation.toml" />
   <source>Lines of sight from Lovozero to navigation satellites through the aurora, for a night</source>
   <translation>Лучи из Ловозера на навигационные спутники сквозь сияние, за ночь</translation>
  </message>
  <message>
   <location filename="../../resources/examples/passes-stations.toml" />
   <source>Meteor-MP's imager over ground cameras in the dark, for two weeks</source>
   <translation>Имаджер «Метеора-МП» над наземными камерами в темноте, за две недели</translation>
  </message>
  <message>
   <location filename="../../resources/examples/passes-three-heights.toml" />
   <source>Three channels of Aurovisor on the field lines of two stations</source>
   <translation>Три канала Авровизора на силовых линиях двух станций</translation>
  </message>
  <message>
   <location filename="../../resources/examples/points-bulgaria-1300.toml" />
   <source>The field at the two points of the thesis's appendix 2, under Vector-M's own codes</source>
   <translation>Поле в двух точках приложения 2 диссертации, в обозначениях «Вектора-М»</translation>
  </message>
  <message>
   <location filename="../../resources/examples/points-stations.toml" />
   <source>Auroral stations: magnetic coordinates and field lines, with T89</source>
   <translation>Авроральные станции: магнитные координаты и силовые линии, модель T89</translation>
  </message>
  <message>
   <location filename="../../resources/examples/route-murmansk.toml" />
   <source>Route coverage: 43 satellites over the road from Murmansk to Apatity</source>
   <translation>Обзор маршрута: 43 спутника над дорогой Мурманск — Апатиты</translation>
  </message>
  <message>
   <location filename="../../resources/examples/route-walker.toml" />
   <source>Route coverage: a Walker constellation over the Northern Sea Route, in daylight</source>
   <translation>Обзор маршрута: группировка Уокера над Северным морским путём, днём</translation>
  </message>
  <message>
   <location filename="../../resources/examples/schedule-polar-night.toml" />
   <source>An evening's observing schedule, with one clash</source>
   <translation>Расписание наблюдений на вечер, с одним конфликтом</translation>
  </message>
  <message>
   <location filename="../../resources/examples/series-synthetic.toml" />
   <source>Image series: a synthetic arc over Lovozero and Sodankylä</source>
   <translation>Серия снимков: синтетическая дуга над Ловозером и Соданкюля</translation>
  </message>
  <message>
   <location filename="../../resources/examples/situations-midnight-oval.toml" />
   <source>Two satellites in the aurora near magnetic midnight at once, with no bright Moon</source>
   <translation>Два спутника одновременно в сиянии около магнитной полуночи, без яркой Луны</translation>
  </message>
  <message>
   <location filename="../../resources/examples/sweep-elements.toml" />
   <source>Where to put Zond: its node against its height</source>
   <translation>Куда вывести «Зонд»: узел и высота</translation>
  </message>
  <message>
   <location filename="../../resources/examples/sweep-start-dates.toml" />
   <source>The best start date for Meteor-MP and Zond</source>
   <translation>Лучшая дата старта для «Метеора-МП» и «Зонда»</translation>
  </message>
  <message>
   <location filename="../../resources/examples/triangulation-arc.toml" />
   <source>Triangulation: a model arc from two all-sky cameras</source>
   <translation>Триангуляция: модельная дуга с двух камер всего неба</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>Their duration</source>
   <translation>Их длительность</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>Moon condition</source>
   <translation>Условие по Луне</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>Passes at two a satellite a day</source>
   <translation>Пролётов при двух на КА в сутки</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>Mean interval at that rate</source>
   <translation>Средний интервал при этом</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>The field line could not be followed to its end.</source>
   <translation>Силовую линию не удалось проследить до конца.</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>The manoeuvres in the file of {name} are not applied.</source>
   <translation>Манёвры из файла спутника {name} не учитываются.</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>{file} has no {name} for more than a day after {time}. The gap is bridged.</source>
   <translation>В файле {file} нет значений {name} более суток после {time}. Пропуск заполнен интерполяцией.</translation>
  </message>
  <message>
   <location filename="../../packaging/translations.py" />
   <source>Solar activity is recorded until {date}. After that drag rests on a forecast, and may be wrong by half or more.</source>
   <translation>Солнечная активность известна по {date}. Далее торможение считается по прогнозу, и его ошибка может составить половину и более.</translation>
  </message>
 </context>
</TS>
